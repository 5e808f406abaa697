<!DOCTYPE qgis>
<qgis version="3.22.0" styleCategories="Symbology">
  <pipe>
    <rasterrenderer type="singlebandpseudocolor" band="1" opacity="1" classificationMin="-20" classificationMax="0">
      <rastershader>
        <colorrampshader colorRampType="DISCRETE" classificationMode="1" clip="0" minimumValue="-20" maximumValue="0">
          <item value="-20" color="#08254f" alpha="255" label="… −20"/>
          <item value="-16" color="#0b4485" alpha="255" label="−20 … −16"/>
          <item value="-14" color="#1c64a8" alpha="255" label="−16 … −14"/>
          <item value="-12" color="#3583bf" alpha="255" label="−14 … −12"/>
          <item value="-10" color="#58a1cf" alpha="255" label="−12 … −10"/>
          <item value="-8" color="#82bbdb" alpha="255" label="−10 … −8"/>
          <item value="-6" color="#abd0e6" alpha="255" label="−8 … −6"/>
          <item value="-3" color="#cde0f1" alpha="255" label="−6 … −3"/>
          <item value="0" color="#e6f0f9" alpha="255" label="−3 … 0"/>
          <item value="inf" color="#eadfc8" alpha="255" label="0 …"/>
        </colorrampshader>
      </rastershader>
    </rasterrenderer>
  </pipe>
</qgis>
