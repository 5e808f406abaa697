<!DOCTYPE qgis>
<qgis version="3.22.0" styleCategories="Symbology|Labeling" labelsEnabled="1">
  <renderer-v2 type="graduatedSymbol" attr="p1" graduatedMethod="GraduatedColor">
    <ranges>
      <range lower="0" upper="0.02" label="Work stopped under 2%" symbol="0" render="true"/>
      <range lower="0.02" upper="0.05" label="Work stopped 2–5%" symbol="1" render="true"/>
      <range lower="0.05" upper="0.1" label="Work stopped 5–10%" symbol="2" render="true"/>
      <range lower="0.1" upper="0.2" label="Work stopped 10–20%" symbol="3" render="true"/>
      <range lower="0.2" upper="1" label="Work stopped over 20%" symbol="4" render="true"/>
    </ranges>
    <symbols>
      <symbol name="0" type="line" alpha="1" clip_to_extent="0">
        <layer class="SimpleLine" enabled="1"><Option type="Map">
          <Option name="line_color" value="28,39,51,255" type="QString"/>
          <Option name="line_width" value="2.2" type="QString"/>
          <Option name="capstyle" value="flat" type="QString"/>
        </Option></layer>
        <layer class="SimpleLine" enabled="1"><Option type="Map">
          <Option name="line_color" value="44,123,182,255" type="QString"/>
          <Option name="line_width" value="1.7" type="QString"/>
          <Option name="capstyle" value="flat" type="QString"/>
        </Option></layer>
      </symbol>
      <symbol name="1" type="line" alpha="1" clip_to_extent="0">
        <layer class="SimpleLine" enabled="1"><Option type="Map">
          <Option name="line_color" value="28,39,51,255" type="QString"/>
          <Option name="line_width" value="2.2" type="QString"/>
          <Option name="capstyle" value="flat" type="QString"/>
        </Option></layer>
        <layer class="SimpleLine" enabled="1"><Option type="Map">
          <Option name="line_color" value="171,217,233,255" type="QString"/>
          <Option name="line_width" value="1.7" type="QString"/>
          <Option name="capstyle" value="flat" type="QString"/>
        </Option></layer>
      </symbol>
      <symbol name="2" type="line" alpha="1" clip_to_extent="0">
        <layer class="SimpleLine" enabled="1"><Option type="Map">
          <Option name="line_color" value="28,39,51,255" type="QString"/>
          <Option name="line_width" value="2.2" type="QString"/>
          <Option name="capstyle" value="flat" type="QString"/>
        </Option></layer>
        <layer class="SimpleLine" enabled="1"><Option type="Map">
          <Option name="line_color" value="254,224,144,255" type="QString"/>
          <Option name="line_width" value="1.7" type="QString"/>
          <Option name="capstyle" value="flat" type="QString"/>
        </Option></layer>
      </symbol>
      <symbol name="3" type="line" alpha="1" clip_to_extent="0">
        <layer class="SimpleLine" enabled="1"><Option type="Map">
          <Option name="line_color" value="28,39,51,255" type="QString"/>
          <Option name="line_width" value="2.2" type="QString"/>
          <Option name="capstyle" value="flat" type="QString"/>
        </Option></layer>
        <layer class="SimpleLine" enabled="1"><Option type="Map">
          <Option name="line_color" value="244,109,67,255" type="QString"/>
          <Option name="line_width" value="1.7" type="QString"/>
          <Option name="capstyle" value="flat" type="QString"/>
        </Option></layer>
      </symbol>
      <symbol name="4" type="line" alpha="1" clip_to_extent="0">
        <layer class="SimpleLine" enabled="1"><Option type="Map">
          <Option name="line_color" value="28,39,51,255" type="QString"/>
          <Option name="line_width" value="2.2" type="QString"/>
          <Option name="capstyle" value="flat" type="QString"/>
        </Option></layer>
        <layer class="SimpleLine" enabled="1"><Option type="Map">
          <Option name="line_color" value="165,0,38,255" type="QString"/>
          <Option name="line_width" value="1.7" type="QString"/>
          <Option name="capstyle" value="flat" type="QString"/>
        </Option></layer>
      </symbol>
    </symbols>
  </renderer-v2>
  <labeling type="simple">
    <settings calloutType="simple">
      <text-style fieldName="&quot;name&quot; || ': ' || round(&quot;days_lost&quot;) || ' [[days a year]]'" isExpression="1" fontFamily="Sans Serif" fontSize="8" fontWeight="50" textColor="28,39,51,255" textOpacity="1" multilineHeight="1" allowHtml="0">
        <text-buffer bufferDraw="1" bufferSize="0.8" bufferSizeUnits="MM" bufferColor="255,255,255,255" bufferOpacity="0.85"/>
      </text-style>
      <text-format multilineAlign="1"/>
      <placement placement="2" placementFlags="6" dist="2" overrunDistance="30" overrunDistanceUnit="MM" layerType="LineGeometry" distUnits="MM" priority="7"/>
      <rendering drawLabels="1" obstacle="0"/>
    </settings>
  </labeling>
</qgis>
