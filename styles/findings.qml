<!DOCTYPE qgis>
<qgis version="3.22.0" styleCategories="Symbology|Labeling|LayerConfiguration" labelsEnabled="0">
  <renderer-v2 type="categorizedSymbol" attr="severity" enableorderby="1">
    <orderby>
      <orderByClause asc="1" nullsFirst="0">array_find(array('note', 'warning', 'breach'), "severity")</orderByClause>
    </orderby>
    <categories>
      <category value="breach" label="Breach" symbol="0" render="true"/>
      <category value="warning" label="Warning" symbol="1" render="true"/>
      <category value="note" label="Note" symbol="2" render="true"/>
    </categories>
    <symbols>
      <symbol name="0" type="marker" alpha="1" clip_to_extent="0">
        <layer class="SimpleMarker" enabled="1">
          <Option type="Map">
            <Option name="name" value="equilateral_triangle" type="QString"/>
            <Option name="color" value="200,30,30,255" type="QString"/>
            <Option name="outline_color" value="255,255,255,255" type="QString"/>
            <Option name="outline_width" value="0.3" type="QString"/>
            <Option name="size" value="4.6" type="QString"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="1" type="marker" alpha="1" clip_to_extent="0">
        <layer class="SimpleMarker" enabled="1">
          <Option type="Map">
            <Option name="name" value="diamond" type="QString"/>
            <Option name="color" value="240,160,0,255" type="QString"/>
            <Option name="outline_color" value="255,255,255,255" type="QString"/>
            <Option name="outline_width" value="0.3" type="QString"/>
            <Option name="size" value="3.2" type="QString"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="2" type="marker" alpha="1" clip_to_extent="0">
        <layer class="SimpleMarker" enabled="1">
          <Option type="Map">
            <Option name="name" value="circle" type="QString"/>
            <Option name="color" value="70,110,160,255" type="QString"/>
            <Option name="outline_color" value="255,255,255,255" type="QString"/>
            <Option name="outline_width" value="0.3" type="QString"/>
            <Option name="size" value="1.8" type="QString"/>
          </Option>
        </layer>
      </symbol>
    </symbols>
  </renderer-v2>
  <previewExpression>"message"</previewExpression>
</qgis>
