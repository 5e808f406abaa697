<!DOCTYPE qgis>
<qgis version="3.22.0" styleCategories="Symbology">
  <pipe>
    <rasterrenderer type="singlebandpseudocolor" band="1" opacity="0.9" classificationMin="-0.5" classificationMax="4">
      <rastershader>
        <colorrampshader colorRampType="DISCRETE" classificationMode="1" clip="0" minimumValue="-0.5" maximumValue="4">
          <item value="-0.5" color="#8c510a" alpha="255" label="Shoaler by over 0.5 m"/>
          <item value="-0.1" color="#d8b365" alpha="255" label="Shoaler by 0.1–0.5 m"/>
          <item value="0.1" color="#f2f2f2" alpha="255" label="Within 0.1 m"/>
          <item value="0.5" color="#d1e5f0" alpha="255" label="Deeper by 0.1–0.5 m"/>
          <item value="1" color="#a6cee3" alpha="255" label="Deeper by 0.5–1 m"/>
          <item value="2" color="#6baed6" alpha="255" label="Deeper by 1–2 m"/>
          <item value="4" color="#3182bd" alpha="255" label="Deeper by 2–4 m"/>
          <item value="inf" color="#08519c" alpha="255" label="Deeper by over 4 m"/>
        </colorrampshader>
      </rastershader>
    </rasterrenderer>
  </pipe>
</qgis>
