# The elements' names, by symbol. The first is the one that is shown. Model-written.
H: Hidrogênio
He: Hélio
Li: Lítio
Be: Berílio
B: Boro
C: Carbono
N: [Nitrogênio, azoto]
O: Oxigênio
F: Flúor
Ne: [Neônio, néon]
Na: Sódio
Mg: Magnésio
Al: Alumínio
Si: Silício
P: Fósforo
S: Enxofre
Cl: Cloro
Ar: [Argônio, árgon]
K: Potássio
Ca: Cálcio
Sc: Escândio
Ti: Titânio
V: Vanádio
Cr: [Cromo, crômio]
Mn: [Manganês, manganésio]
Fe: Ferro
Co: Cobalto
Ni: Níquel
Cu: Cobre
Zn: Zinco
Ga: Gálio
Ge: Germânio
As: Arsênio
Se: Selênio
Br: Bromo
Kr: [Criptônio, crípton]
Rb: Rubídio
Sr: Estrôncio
Y: Ítrio
Zr: Zircônio
Nb: Nióbio
Mo: Molibdênio
Tc: Tecnécio
Ru: Rutênio
Rh: Ródio
Pd: Paládio
Ag: Prata
Cd: Cádmio
In: Índio
Sn: Estanho
Sb: Antimônio
Te: Telúrio
I: Iodo
Xe: [Xenônio, xénon]
Cs: Césio
Ba: Bário
La: Lantânio
Ce: Cério
Pr: Praseodímio
Nd: Neodímio
Pm: Promécio
Sm: Samário
Eu: Európio
Gd: Gadolínio
Tb: Térbio
Dy: Disprósio
Ho: Hólmio
Er: Érbio
Tm: Túlio
Yb: Itérbio
Lu: Lutécio
Hf: Háfnio
Ta: Tântalo
W: [Tungstênio, volfrâmio]
Re: Rênio
Os: Ósmio
Ir: Irídio
Pt: Platina
Au: Ouro
Hg: Mercúrio
Tl: Tálio
Pb: Chumbo
Bi: Bismuto
Po: Polônio
At: Astato
Rn: [Radônio, rádon]
Fr: Frâncio
Ra: Rádio
Ac: Actínio
Th: Tório
Pa: Protactínio
U: Urânio
Np: [Netúnio, neptúnio]
Pu: Plutônio
Am: Amerício
Cm: Cúrio
Bk: Berquélio
Cf: Califórnio
Es: Einstênio
Fm: Férmio
Md: Mendelévio
No: Nobélio
Lr: Laurêncio
Rf: Rutherfórdio
Db: Dúbnio
Sg: Seabórgio
Bh: Bóhrio
Hs: Hássio
Mt: Meitnério
Ds: Darmstádtio
Rg: Roentgênio
Cn: Copernício
Nh: Nihônio
Fl: Fleróvio
Mc: Moscóvio
Lv: Livermório
Ts: [Tennesso, tenesso]
Og: [Oganessônio, oganésson]
