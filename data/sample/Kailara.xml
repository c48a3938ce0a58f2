<?xml version="1.0"?>
<Sector Abbreviation="Kail">
  <Name>Kailara</Name>
  <Credits>An invented galaxy, made by Starlane's sample generator.</Credits>
  <X>1</X>
  <Y>1</Y>
  <Subsectors>
    <Subsector Index="A">Ruava</Subsector>
    <Subsector Index="B">Samaki</Subsector>
    <Subsector Index="C">Hanava</Subsector>
    <Subsector Index="D">Lonui</Subsector>
    <Subsector Index="E">Kailea</Subsector>
    <Subsector Index="F">Teru</Subsector>
    <Subsector Index="G">Hanamai</Subsector>
    <Subsector Index="H">Waikoli</Subsector>
    <Subsector Index="I">Rualea</Subsector>
    <Subsector Index="J">Telaru</Subsector>
    <Subsector Index="K">Lanitoa</Subsector>
    <Subsector Index="L">Oheli</Subsector>
    <Subsector Index="M">Noahine</Subsector>
    <Subsector Index="N">Pali</Subsector>
    <Subsector Index="O">Sara</Subsector>
    <Subsector Index="P">Minui</Subsector>
  </Subsectors>
  <Allegiances>
    <Allegiance Code="BeCo">Bexingley Compact</Allegiance>
    <Allegiance Code="HeLe">Hevvik League</Allegiance>
    <Allegiance Code="NaHu">Non-aligned</Allegiance>
    <Allegiance Code="TeUn">Telea Union</Allegiance>
    <Allegiance Code="Wild">Wilds</Allegiance>
  </Allegiances>
  <Borders>
    <Border Allegiance="HeLe" Color="#3a86c8" ShowLabel="false">0019 0119 0219 0320 0420 0421 0522 0621 0722 0723 0823 0824 0725 0625 0626 0627 0528 0428 0329 0330 0230 0231 0132 0031 0030 0029 0028 0027 0026 0025 0024 0023 0022 0021 0020 0019</Border>
    <Border Allegiance="TeUn" Color="#c98a1b" Label="Telea Union" LabelPosition="2103">0805 0905 0904 0903 0902 0901 1001 1101 1100 1200 1300 1400 1500 1600 1700 1800 1900 2000 2100 2200 2300 2400 2500 2600 2700 2800 2900 3000 3100 3200 3201 3202 3203 3204 3205 3206 3107 3108 3008 2909 2809 2810 2711 2611 2612 2513 2413 2314 2214 2114 2013 1914 1813 1714 1613 1513 1412 1411 1311 1210 1209 1109 1008 0908 0807 0806 0805</Border>
    <Border Allegiance="BeCo" Color="#8d62c9" Label="Bexingley Compact" LabelPosition="2428">1027 1127 1226 1326 1325 1424 1524 1624 1725 1824 1924 2023 2124 2223 2323 2423 2523 2622 2722 2821 2921 3020 3019 3119 3219 3220 3221 3222 3223 3224 3225 3226 3227 3228 3229 3230 3231 3232 3233 3234 3235 3236 3137 3138 3038 2939 2839 2740 2640 2540 2440 2340 2239 2139 2038 1938 1837 1737 1636 1536 1436 1336 1335 1234 1134 1033 1032 1132 1131 1030 1029 1028 1027</Border>
    <Border Allegiance="SeRe" Color="#1f9e9e" ShowLabel="false">0900 1000 0900</Border>
  </Borders>
  <Routes>
    <Route Start="0527" End="0224" Allegiance="HeLe" Type="Courier" />
    <Route Start="0224" End="3025" EndOffsetX="-1" Allegiance="HeLe" Type="Courier" />
    <Route Start="0220" End="3122" EndOffsetX="-1" Allegiance="HeLe" Type="Courier" />
    <Route Start="2201" End="2103" Allegiance="TeUn" Type="Courier" />
    <Route Start="2604" End="2304" Allegiance="TeUn" Type="Courier" />
    <Route Start="2304" End="2103" Allegiance="TeUn" Type="Courier" />
    <Route Start="0807" End="1105" Allegiance="TeUn" Type="Courier" />
    <Route Start="1105" End="1503" Allegiance="TeUn" Type="Courier" />
    <Route Start="1503" End="1901" Allegiance="TeUn" Type="Courier" />
    <Route Start="1901" End="2103" Allegiance="TeUn" Type="Courier" />
    <Route Start="1404" End="1503" Allegiance="TeUn" Type="Courier" />
    <Route Start="2512" End="2409" Allegiance="TeUn" Type="Courier" />
    <Route Start="2409" End="2206" Allegiance="TeUn" Type="Courier" />
    <Route Start="2206" End="2103" Allegiance="TeUn" Type="Courier" />
    <Route Start="3027" End="2830" Allegiance="BeCo" Type="Courier" />
    <Route Start="2830" End="2428" Allegiance="BeCo" Type="Courier" />
    <Route Start="3036" End="2634" Allegiance="BeCo" Type="Courier" />
    <Route Start="2634" End="2731" Allegiance="BeCo" Type="Courier" />
    <Route Start="2731" End="2428" Allegiance="BeCo" Type="Courier" />
    <Route Start="1227" End="1527" Allegiance="BeCo" Type="Courier" />
    <Route Start="1527" End="1927" Allegiance="BeCo" Type="Courier" />
    <Route Start="1927" End="2227" Allegiance="BeCo" Type="Courier" />
    <Route Start="2227" End="2428" Allegiance="BeCo" Type="Courier" />
    <Route Start="2137" End="2334" Allegiance="BeCo" Type="Courier" />
    <Route Start="2334" End="2231" Allegiance="BeCo" Type="Courier" />
    <Route Start="2231" End="2428" Allegiance="BeCo" Type="Courier" />
    <Route Start="1132" End="1430" Allegiance="BeCo" Type="Courier" />
    <Route Start="1430" End="1630" Allegiance="BeCo" Type="Courier" />
    <Route Start="1630" End="2028" Allegiance="BeCo" Type="Courier" />
    <Route Start="2028" End="2428" Allegiance="BeCo" Type="Courier" />
  </Routes>
  <Labels>
    <Label Hex="2718" Color="gray">Ila Rift</Label>
  </Labels>
</Sector>
