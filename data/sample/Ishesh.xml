<?xml version="1.0"?>
<Sector Abbreviation="Ishe">
  <Name>Ishesh</Name>
  <Credits>An invented galaxy, made by Starlane's sample generator.</Credits>
  <X>1</X>
  <Y>0</Y>
  <Subsectors>
    <Subsector Index="A">Rashulan</Subsector>
    <Subsector Index="B">Nuzesh</Subsector>
    <Subsector Index="C">Haneen</Subsector>
    <Subsector Index="D">Zineen</Subsector>
    <Subsector Index="E">Azula</Subsector>
    <Subsector Index="F">Nuza</Subsector>
    <Subsector Index="G">Eshoum</Subsector>
    <Subsector Index="H">Jali</Subsector>
    <Subsector Index="I">Dari</Subsector>
    <Subsector Index="J">Esheen</Subsector>
    <Subsector Index="K">Khemim</Subsector>
    <Subsector Index="L">Zahun</Subsector>
    <Subsector Index="M">Ibeen</Subsector>
    <Subsector Index="N">Ureen</Subsector>
    <Subsector Index="O">Eshud</Subsector>
    <Subsector Index="P">Omabun</Subsector>
  </Subsectors>
  <Allegiances>
    <Allegiance Code="EsCo">Espa Concord</Allegiance>
    <Allegiance Code="NaHu">Non-aligned</Allegiance>
    <Allegiance Code="SeRe">Seridium Republic</Allegiance>
    <Allegiance Code="TeUn">Telea Union</Allegiance>
    <Allegiance Code="Wild">Wilds</Allegiance>
  </Allegiances>
  <Borders>
    <Border Allegiance="EsCo" Color="#d1495b" Label="Espa Concord" LabelPosition="2023">0012 0112 0211 0210 0209 0309 0408 0508 0507 0606 0706 0805 0906 1005 1106 1205 1305 1405 1505 1605 1705 1704 1803 1904 2003 2104 2203 2304 2403 2503 2603 2703 2802 2903 2904 2905 3005 3106 3205 3206 3207 3208 3209 3210 3211 3212 3213 3214 3215 3216 3217 3218 3219 3220 3221 3222 3223 3224 3225 3226 3227 3228 3229 3230 3231 3232 3233 3234 3235 3135 3035 3034 2934 2833 2733 2633 2534 2433 2333 2233 2134 2034 1934 1833 1734 1633 1533 1532 1531 1530 1429 1329 1328 1227 1226 1225 1224 1124 1024 1023 0923 0822 0722 0621 0521 0420 0320 0220 0120 0020 0019 0018 0017 0016 0015 0014 0013 0012</Border>
    <Border Allegiance="TeUn" Color="#c98a1b" ShowLabel="false">0941 1041 1141 1140 1239 1238 1338 1437 1436 1536 1535 1634 1735 1834 1935 2035 2135 2234 2334 2434 2535 2634 2734 2834 2935 2936 3036 3136 3236 3237 3238 3239 3240 3241 3141 3041 2941 2841 2741 2641 2541 2441 2341 2241 2141 2041 1941 1841 1741 1641 1541 1441 1341 1241 1141 1041 0941</Border>
    <Border Allegiance="SeRe" Color="#1f9e9e" Label="Seridium Republic" LabelPosition="0232">0021 0121 0221 0321 0421 0522 0622 0723 0823 0924 0925 1025 1125 1126 1127 1128 1228 1229 1330 1430 1431 1432 1433 1534 1434 1435 1336 1337 1237 1138 1139 1039 1040 0940 0939 0838 0738 0637 0538 0437 0338 0237 0138 0037 0036 0035 0034 0033 0032 0031 0030 0029 0028 0027 0026 0025 0024 0023 0022 0021</Border>
  </Borders>
  <Routes>
    <Route Start="1305" End="1108" Allegiance="EsCo" Type="Courier" />
    <Route Start="1108" End="1410" Allegiance="EsCo" Type="Courier" />
    <Route Start="1410" End="1414" Allegiance="EsCo" Type="Courier" />
    <Route Start="1414" End="1418" Allegiance="EsCo" Type="Courier" />
    <Route Start="1418" End="1721" Allegiance="EsCo" Type="Courier" />
    <Route Start="1721" End="2023" Allegiance="EsCo" Type="Courier" />
    <Route Start="1806" End="2109" Allegiance="EsCo" Type="Courier" />
    <Route Start="2109" End="2212" Allegiance="EsCo" Type="Courier" />
    <Route Start="2212" End="2014" Allegiance="EsCo" Type="Courier" />
    <Route Start="2014" End="1918" Allegiance="EsCo" Type="Courier" />
    <Route Start="1918" End="1821" Allegiance="EsCo" Type="Courier" />
    <Route Start="1821" End="2023" Allegiance="EsCo" Type="Courier" />
    <Route Start="2718" End="2420" Allegiance="EsCo" Type="Courier" />
    <Route Start="2420" End="2020" Allegiance="EsCo" Type="Courier" />
    <Route Start="2020" End="2023" Allegiance="EsCo" Type="Courier" />
    <Route Start="2907" End="2609" Allegiance="EsCo" Type="Courier" />
    <Route Start="2609" End="2312" Allegiance="EsCo" Type="Courier" />
    <Route Start="2312" End="2014" Allegiance="EsCo" Type="Courier" />
    <Route Start="3130" End="2728" Allegiance="EsCo" Type="Courier" />
    <Route Start="2728" End="2326" Allegiance="EsCo" Type="Courier" />
    <Route Start="2326" End="2023" Allegiance="EsCo" Type="Courier" />
    <Route Start="3133" End="2732" Allegiance="EsCo" Type="Courier" />
    <Route Start="2732" End="2330" Allegiance="EsCo" Type="Courier" />
    <Route Start="2330" End="2027" Allegiance="EsCo" Type="Courier" />
    <Route Start="2027" End="2023" Allegiance="EsCo" Type="Courier" />
    <Route Start="0806" End="1108" Allegiance="EsCo" Type="Courier" />
    <Route Start="0820" End="1121" Allegiance="EsCo" Type="Courier" />
    <Route Start="1121" End="1519" Allegiance="EsCo" Type="Courier" />
    <Route Start="1519" End="1821" Allegiance="EsCo" Type="Courier" />
    <Route Start="1024" End="1423" Allegiance="EsCo" Type="Courier" />
    <Route Start="1423" End="1821" Allegiance="EsCo" Type="Courier" />
    <Route Start="1517" End="1519" Allegiance="EsCo" Type="Courier" />
    <Route Start="2031" End="2027" Allegiance="EsCo" Type="Courier" />
    <Route Start="0116" End="0516" Allegiance="EsCo" Type="Courier" />
    <Route Start="0516" End="0818" Allegiance="EsCo" Type="Courier" />
    <Route Start="0818" End="1121" Allegiance="EsCo" Type="Courier" />
    <Route Start="2535" End="2438" Allegiance="TeUn" Type="Courier" />
    <Route Start="2438" End="2201" EndOffsetY="1" Allegiance="TeUn" Type="Courier" />
    <Route Start="1439" End="1739" Allegiance="TeUn" Type="Courier" />
    <Route Start="1739" End="1901" EndOffsetY="1" Allegiance="TeUn" Type="Courier" />
    <Route Start="2037" End="1901" EndOffsetY="1" Allegiance="TeUn" Type="Courier" />
    <Route Start="0730" End="0331" Allegiance="SeRe" Type="Courier" />
    <Route Start="0331" End="0232" Allegiance="SeRe" Type="Courier" />
    <Route Start="0930" End="0530" Allegiance="SeRe" Type="Courier" />
    <Route Start="0530" End="0232" Allegiance="SeRe" Type="Courier" />
  </Routes>
</Sector>
