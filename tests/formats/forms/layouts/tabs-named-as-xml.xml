Hex	Name	UWP	Bases	Remarks	Zone	PBG	Allegiance	Stars
0101	Tessaly	A867654-C	NS	Ag Ni Ri		503	Im	G2 V
0103	Café Noir	B5409A8-9	N	De Hi In Po	A	714	Im	K1 V M3 V
0205	Brindle Rock	E200100-7		Lo Va	R	020	Na	M0 V
0307	Øster	C758887-A	S			402	Zh	F9 II
0508	Hollowmere	X758850-3			R	100	K1	M7 III
0810	Quill	A9D6888-D	KM		A	003	Zh	A5 V
