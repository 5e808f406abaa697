<!DOCTYPE qgis>
<qgis version="3.22.0" styleCategories="Symbology">
  <pipe>
    <rasterrenderer type="singlebandpseudocolor" band="1" opacity="0.9" classificationMin="0" classificationMax="8">
      <rasterTransparency>
        <singleValuePixelList>
          <pixelListEntry min="0" max="0" percentTransparent="100"/>
        </singleValuePixelList>
      </rasterTransparency>
      <rastershader>
        <colorrampshader colorRampType="DISCRETE" classificationMode="1" clip="0" minimumValue="0" maximumValue="8">
          <item value="0.5" color="#fff3b0" alpha="255" label="&lt; 0.5 m"/>
          <item value="1" color="#fedc6e" alpha="255" label="0.5–1 m"/>
          <item value="2" color="#fdb040" alpha="255" label="1–2 m"/>
          <item value="3" color="#f9822e" alpha="255" label="2–3 m"/>
          <item value="5" color="#e34a1f" alpha="255" label="3–5 m"/>
          <item value="8" color="#b5191f" alpha="255" label="5–8 m"/>
          <item value="inf" color="#6b0c26" alpha="255" label="&gt; 8 m"/>
        </colorrampshader>
      </rastershader>
    </rasterrenderer>
  </pipe>
</qgis>
