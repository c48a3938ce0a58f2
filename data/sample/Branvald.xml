<?xml version="1.0"?>
<Sector Abbreviation="Bran">
  <Name>Branvald</Name>
  <Credits>An invented galaxy, made by Starlane's sample generator.</Credits>
  <X>0</X>
  <Y>1</Y>
  <Subsectors>
    <Subsector Index="A">Norrey</Subsector>
    <Subsector Index="B">Dreverar</Subsector>
    <Subsector Index="C">Norralgard</Subsector>
    <Subsector Index="D">Ostmark</Subsector>
    <Subsector Index="E">Fennenvald</Subsector>
    <Subsector Index="F">Jorgard</Subsector>
    <Subsector Index="G">Jorholm</Subsector>
    <Subsector Index="H">Keldholm</Subsector>
    <Subsector Index="I">Brangard</Subsector>
    <Subsector Index="J">Varnengard</Subsector>
    <Subsector Index="K">Brana</Subsector>
    <Subsector Index="L">Fennar</Subsector>
    <Subsector Index="M">Branar</Subsector>
    <Subsector Index="N">Grimvald</Subsector>
    <Subsector Index="O">Drevgard</Subsector>
    <Subsector Index="P">Drevik</Subsector>
  </Subsectors>
  <Allegiances>
    <Allegiance Code="HeLe">Hevvik League</Allegiance>
    <Allegiance Code="NaHu">Non-aligned</Allegiance>
    <Allegiance Code="Wild">Wilds</Allegiance>
  </Allegiances>
  <Borders>
    <Border Allegiance="HeLe" Color="#3a86c8" Label="Hevvik League" LabelPosition="3025">2123 2222 2221 2321 2320 2419 2519 2619 2719 2819 2920 3020 3120 3219 3319 3320 3321 3322 3323 3324 3325 3326 3327 3328 3329 3330 3331 3332 3231 3132 3031 2932 2832 2732 2632 2532 2531 2430 2429 2329 2228 2227 2226 2225 2125 2124 2123</Border>
    <Border Allegiance="SeRe" Color="#1f9e9e" ShowLabel="false">2500</Border>
  </Borders>
  <Routes>
    <Route Start="2329" End="2429" Allegiance="HeLe" Type="Courier" />
    <Route Start="2429" End="2827" Allegiance="HeLe" Type="Courier" />
    <Route Start="2827" End="3025" Allegiance="HeLe" Type="Courier" />
    <Route Start="2632" End="2429" Allegiance="HeLe" Type="Courier" />
    <Route Start="3122" End="3025" Allegiance="HeLe" Type="Courier" />
    <Route Start="2420" End="2522" Allegiance="HeLe" Type="Courier" />
    <Route Start="2522" End="2922" Allegiance="HeLe" Type="Courier" />
    <Route Start="2922" End="3025" Allegiance="HeLe" Type="Courier" />
    <Route Start="2720" End="2922" Allegiance="HeLe" Type="Courier" />
  </Routes>
  <Labels>
    <Label Hex="1510" Color="gray">Calium Rift</Label>
  </Labels>
</Sector>
