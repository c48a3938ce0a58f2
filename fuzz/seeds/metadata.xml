<?xml version="1.0" encoding="windows-1252"?>
<Sector Abbreviation="Orre">
  <Name>Orrery</Name><Name Lang="zh">Tlaqr</Name><X>1</X><Y>-2</Y>
  <Credits>&lt;b&gt;Us&lt;/b&gt; &amp;amp; them&#233;</Credits>
  <DataFile Author="Us">a.sec</DataFile>
  <Subsectors><Subsector Index="A">Tessaly</Subsector></Subsectors>
  <Allegiances><Allegiance Code="Re">The Realm</Allegiance></Allegiances>
  <Stylesheet>border.Re, route { color: blue; width: 2 } /* plain */</Stylesheet>
  <Borders><Border Allegiance="Re" LabelPosition="0102" ShowLabel="true">0000 0101 0202</Border></Borders>
  <Routes><Route Start="0101" End="3240" EndOffsetX="-1" Type="Trade" Style="Dotted" Width="0.5"/></Routes>
  <Regions><Region Label="Veil" WrapLabel="true" LabelOffsetY="-0.6">0303 0304</Region></Regions>
  <Labels><!-- ours --><Label Hex="0505" Color="white" Size="small" OffsetX="0.5">The
Deep</Label></Labels>
</Sector>
