<!DOCTYPE qgis>
<qgis version="3.22.0" styleCategories="Symbology">
  <pipe>
    <rasterrenderer type="singlebandpseudocolor" band="1" opacity="1" classificationMin="0" classificationMax="50">
      <rastershader>
        <colorrampshader colorRampType="DISCRETE" classificationMode="1" clip="0" minimumValue="0" maximumValue="50">
          <item value="0" color="#c9d3a3" alpha="255" label="&lt; 0 m"/>
          <item value="2" color="#e6f4f8" alpha="255" label="0–2 m"/>
          <item value="4" color="#d1eaf4" alpha="255" label="2–4 m"/>
          <item value="6" color="#bbdfef" alpha="255" label="4–6 m"/>
          <item value="8" color="#a3d2e9" alpha="255" label="6–8 m"/>
          <item value="10" color="#8ac3e2" alpha="255" label="8–10 m"/>
          <item value="12" color="#70b2da" alpha="255" label="10–12 m"/>
          <item value="14" color="#58a0d0" alpha="255" label="12–14 m"/>
          <item value="16" color="#438dc4" alpha="255" label="14–16 m"/>
          <item value="20" color="#3178b5" alpha="255" label="16–20 m"/>
          <item value="30" color="#2363a2" alpha="255" label="20–30 m"/>
          <item value="50" color="#184e8a" alpha="255" label="30–50 m"/>
          <item value="inf" color="#10396c" alpha="255" label="&gt; 50 m"/>
        </colorrampshader>
      </rastershader>
    </rasterrenderer>
  </pipe>
</qgis>
