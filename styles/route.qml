<!DOCTYPE qgis>
<qgis version="3.22.0" styleCategories="Symbology|Labeling" labelsEnabled="0">
  <renderer-v2 type="singleSymbol">
    <symbols>
      <symbol name="0" type="line" alpha="1" clip_to_extent="0">
        <layer class="SimpleLine" enabled="1">
          <Option type="Map">
            <Option name="line_color" value="0,125,80,255" type="QString"/>
            <Option name="line_width" value="0.7" type="QString"/>
            <Option name="line_width_unit" value="MM" type="QString"/>
          </Option>
        </layer>
        <layer class="MarkerLine" enabled="1">
          <Option type="Map">
            <Option name="placement" value="vertex" type="QString"/>
            <Option name="placements" value="Vertex" type="QString"/>
          </Option>
          <symbol name="@0@1" type="marker" alpha="1" clip_to_extent="0">
            <layer class="SimpleMarker" enabled="1">
              <Option type="Map">
                <Option name="name" value="circle" type="QString"/>
                <Option name="color" value="255,255,255,255" type="QString"/>
                <Option name="outline_color" value="0,125,80,255" type="QString"/>
                <Option name="outline_width" value="0.4" type="QString"/>
                <Option name="size" value="2.2" type="QString"/>
              </Option>
            </layer>
          </symbol>
        </layer>
      </symbol>
    </symbols>
  </renderer-v2>
</qgis>
