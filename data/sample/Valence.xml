<?xml version="1.0"?>
<Sector Abbreviation="Vale">
  <Name>Valence</Name>
  <Credits>An invented galaxy, made by Starlane's sample generator.</Credits>
  <X>0</X>
  <Y>0</Y>
  <Subsectors>
    <Subsector Index="A">Nova</Subsector>
    <Subsector Index="B">Merence</Subsector>
    <Subsector Index="C">Peloria</Subsector>
    <Subsector Index="D">Novonia</Subsector>
    <Subsector Index="E">Calos</Subsector>
    <Subsector Index="F">Querea</Subsector>
    <Subsector Index="G">Talelence</Subsector>
    <Subsector Index="H">Lorine</Subsector>
    <Subsector Index="I">Talarium</Subsector>
    <Subsector Index="J">Dela</Subsector>
    <Subsector Index="K">Novane</Subsector>
    <Subsector Index="L">Belessium</Subsector>
    <Subsector Index="M">Ora</Subsector>
    <Subsector Index="N">Mara</Subsector>
    <Subsector Index="O">Loronion</Subsector>
    <Subsector Index="P">Novence</Subsector>
  </Subsectors>
  <Allegiances>
    <Allegiance Code="EsCo">Espa Concord</Allegiance>
    <Allegiance Code="NaHu">Non-aligned</Allegiance>
    <Allegiance Code="OmDo">Omesh Dominion</Allegiance>
    <Allegiance Code="SeRe">Seridium Republic</Allegiance>
    <Allegiance Code="Wild">Wilds</Allegiance>
  </Allegiances>
  <Borders>
    <Border Allegiance="EsCo" Color="#d1495b" ShowLabel="false">3113 3212 3312 3313 3314 3315 3316 3317 3318 3319 3320 3220 3219 3119 3118 3117 3116 3115 3114 3113</Border>
    <Border Allegiance="OmDo" Color="#3f9b62" Label="Omesh Dominion" LabelPosition="1220">0113 0212 0312 0411 0511 0610 0711 0810 0910 1009 1110 1209 1309 1409 1509 1609 1709 1809 1910 2010 2111 2211 2312 2412 2513 2514 2515 2615 2616 2617 2518 2519 2619 2620 2721 2722 2622 2523 2423 2324 2325 2225 2126 2127 2128 2129 2029 2030 2031 1932 1832 1733 1633 1533 1432 1333 1232 1132 1032 0932 0832 0732 0731 0630 0530 0430 0330 0229 0129 0128 0127 0126 0125 0124 0123 0122 0121 0120 0119 0118 0117 0116 0115 0114 0113</Border>
    <Border Allegiance="SeRe" Color="#1f9e9e" ShowLabel="false">2130 2229 2228 2227 2226 2326 2425 2424 2524 2623 2723 2822 2922 3021 3121 3221 3321 3322 3323 3324 3325 3326 3327 3328 3329 3330 3331 3332 3333 3334 3335 3336 3337 3338 3237 3138 3038 2939 2839 2739 2639 2540 2439 2339 2338 2337 2236 2235 2234 2233 2232 2132 2131 2130</Border>
  </Borders>
  <Routes>
    <Route Start="3212" End="0116" EndOffsetX="1" Allegiance="EsCo" Type="Courier" />
    <Route Start="1221" End="1220" Allegiance="OmDo" Type="Courier" />
    <Route Start="0418" End="0620" Allegiance="OmDo" Type="Courier" />
    <Route Start="0620" End="1021" Allegiance="OmDo" Type="Courier" />
    <Route Start="1021" End="1220" Allegiance="OmDo" Type="Courier" />
    <Route Start="0426" End="0623" Allegiance="OmDo" Type="Courier" />
    <Route Start="0623" End="1021" Allegiance="OmDo" Type="Courier" />
    <Route Start="1816" End="1619" Allegiance="OmDo" Type="Courier" />
    <Route Start="1619" End="1220" Allegiance="OmDo" Type="Courier" />
    <Route Start="1309" End="0911" Allegiance="OmDo" Type="Courier" />
    <Route Start="0911" End="0813" Allegiance="OmDo" Type="Courier" />
    <Route Start="0813" End="0817" Allegiance="OmDo" Type="Courier" />
    <Route Start="0817" End="1118" Allegiance="OmDo" Type="Courier" />
    <Route Start="1118" End="1220" Allegiance="OmDo" Type="Courier" />
    <Route Start="2520" End="2118" Allegiance="OmDo" Type="Courier" />
    <Route Start="2118" End="1816" Allegiance="OmDo" Type="Courier" />
    <Route Start="1031" End="1128" Allegiance="OmDo" Type="Courier" />
    <Route Start="1128" End="0925" Allegiance="OmDo" Type="Courier" />
    <Route Start="0925" End="1021" Allegiance="OmDo" Type="Courier" />
    <Route Start="2010" End="1913" Allegiance="OmDo" Type="Courier" />
    <Route Start="1913" End="1816" Allegiance="OmDo" Type="Courier" />
    <Route Start="2025" End="1823" Allegiance="OmDo" Type="Courier" />
    <Route Start="1823" End="1521" Allegiance="OmDo" Type="Courier" />
    <Route Start="1521" End="1220" Allegiance="OmDo" Type="Courier" />
    <Route Start="2426" End="2729" Allegiance="SeRe" Type="Courier" />
    <Route Start="2729" End="3131" Allegiance="SeRe" Type="Courier" />
    <Route Start="3131" End="0232" EndOffsetX="1" Allegiance="SeRe" Type="Courier" />
    <Route Start="2437" End="2735" Allegiance="SeRe" Type="Courier" />
    <Route Start="2735" End="3135" Allegiance="SeRe" Type="Courier" />
    <Route Start="3135" End="0232" EndOffsetX="1" Allegiance="SeRe" Type="Courier" />
    <Route Start="2629" End="2733" Allegiance="SeRe" Type="Courier" />
    <Route Start="2733" End="3131" Allegiance="SeRe" Type="Courier" />
    <Route Start="2532" End="2933" Allegiance="SeRe" Type="Courier" />
    <Route Start="2933" End="3131" Allegiance="SeRe" Type="Courier" />
  </Routes>
</Sector>
