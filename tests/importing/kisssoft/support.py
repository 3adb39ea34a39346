"""Writes small KISSsoft files and printouts.

The figures are those of stages 3 and 2 of the NREL 5 MW gearbox, as KISSsoft 03/2017 printed them for the project
Drivetrain by gfsReboucas.
"""


def _gear(number, teeth, shift, tip, width, bore, allowance):
    own = {"z": teeth, "x.nul": shift, "da.nul": tip, "b": width, "di": bore, "As.i": allowance, "Vqual": 6}
    own |= {"RZH": 4.8, "RZF": 20, "RAH": 0.6, "bs": width / 4 if teeth > 0 else width, "nnominal": 0, "Fuss.Kwb": 1}
    own |= {"Tool.type": 2, "Tool.RefProfile.hfP": 1.25, "Tool.RefProfile.rhofP": 0.38, "KopfKant": 0}
    material = {"typ": 3, "behandlung": 4, "isoclass": 2, "haerte": 61, "haerteDim": 1, "bez": "18CrNiMo7-6"}
    material |= {"E": 206000, "ny": 0.3, "rho": 7830, "Rm": 1200, "Rp": 850, "limh": 1500, "limf": 430}
    return {
        f"ZR[{number}].{name}": value for name, value in (own | {f"mat.{k}": v for k, v in material.items()}).items()
    }


_COMMON = {
    "KSOFTVERSION": "03/2017 A",
    "calculation.update.by": "secret-login",
    "calculation.name": r"C:\Users\secret-login\gearbox",
    "RechSt.RechenMethID": 10030,
    "ZS.Geo.alfn": 0.349066,
    "ZS.H": 175200,
    "ZS.KA": 1.25,
    "ZS.Oil.nu40": 220,
    "ZS.Oil.theOil": 80,
    "ZS.SSi_fix.Fuss": 1.56,
    "ZS.SSi_fix.Flanke": 1.25,
    "Zst.KHbVariant": 1,
}
PAIR = {
    "MODULE": "Z012",
    **_COMMON,
    **_gear(0, 24, 0.48, 380.747, 360, 179.1, -0.19),
    **_gear(1, 95, 0.66909, 1395.376, 360, 1193.32, -0.34),
    "ZR[2].z": 0,
    "ZR[2].KopfKant": 1,
    "ZS.Geo.mn": 14,
    "ZS.Geo.beta": 0.174533,
    "ZP[0].a": 861,
    "ZR[0].Tnominal": 40952.98,
    "ZR[0].nnominal": 1165.885,
    "ZP[0].KHb": 1.15,
    "ZP[0].KV.KV": 1.09232,
    "ZPP[0].Flanke.ZL": 1.02,
    "ZPP[1].Flanke.ZL": 1.02,
    "ZP[0].KHdat.l": 720,
    "ZP[0].KHdat.S": 72,
    "ZP[0].KHdat.dsh": 272.9,
}
PLANETARY = {
    "MODULE": "Z014",
    **_COMMON,
    **_gear(0, 18, 0.389, 432.838, 550, 194.32, -0.19),
    **_gear(1, 36, 0.50387, 815.663, 550, 576.96, -0.255),
    **_gear(2, -93, 0.11712, -1906.081, 550, 2148.82, -0.45),
    "ZR[1].Fuss.Kwb": 0.7,
    "ZR[2].Tool.RefProfile.rhofP": 0.3,
    "ZR[2].Tool.PinionCutter.z0": 30,
    "ZR[2].Tool.PinionCutter.x0": 0,
    "ZS.Geo.mn": 21,
    "ZS.Geo.beta": 0,
    "ZS.AnzahlZwi": 3,
    "ZS.Kgam": 1.1,
    "ZP[0].a": 584,
    "ZP[1].a": -584,
    "ZP[0].Impulsnominal": 0,
    "ZR[0].Tnominal": 162105.5,
    "ZR[0].nnominal": 294.539,
    "ZS.Planet.nStegnominal": 47.763,
    "ZP[0].KHb": 2.06,
    "ZP[1].KHb": 1.15,
}

PAIR_ROWS = r"""
KISSsoft Release 03/2017 A
Changed by: secret-login
Calculation method|ISO 6336:2006 Method B
Module (mm)|[mn]|14.0000
Teeth|[z]|24||95
Contact ratio|[eps_a]|1.463
Force (N)|[Ft]|240064.4
Cycles (in mio.)|[NL]|12255.788|3096.199
Limit (N/mm\u178?)|[\u963?Flim]|430.00|430.00
Dynamic factor|[KV]|1.092
User specified factor KHb:
Face load factor|flank|[KHb]|1.150
Transverse load factor|[KHa]|1.069
Root stress (N/mm\'b2)|[sigF]|195.64|211.85
Required|[SFmin]|1.56|1.56
Safety|[SF=sigFG/sigF]|3.26|3.09
Contact stress (N/mm\u178?)|[sigH0]|570.79
Lubricant|[ZL]|1.020|1.020
Required|[SHmin]|1.25|1.25
Safety|[SHBD=sigHG/sigHBD]|1.81|1.88
The same symbol in a later section (N)|[Ft]|1.0
"""
PLANETARY_ROWS = r"""
KISSsoft Release 03/2017 A
Calculation method|ISO 6336:2006 Method B
Teeth|[z]|18||36||-93
Tip (mm)|[da]|432.838|815.663|1906.081
Contact ratio|[eps_a]|1.370|1.618
Speed (m/s)|[v]|4.88|(Planet)
Dynamic factor|[KV=max(KV12,KV23)]|1.06
|[KV12,KV23]|1.02|1.06
User specified factor KHb:
Face load factor|[KHb]|2.06|1.15
Root stress (N/mm\u178?)|[sigF0]|73.95|74.21/|61.98|69.12
Safety|[SF=sigFG/sigF]|2.82|2.04/|4.18|3.88
Contact stress (N/mm\u178?)|[sigH0]|573.40|312.44
Safety|[SHBD=sigHG/sigHBD]|1.21|1.38/|3.43|1.81
"""


def calculation(records, changes=None, end="¶"):
    """Writes the text of a calculation file. A change of None removes a record."""
    listed = records | (changes or {})
    return "VERSION=20.0;\n" + "".join(f"{name}={value}{end}\n" for name, value in listed.items() if value is not None)


def printout(rows):
    """Writes an RTF file whose cells are separated by | in `rows`."""
    lines = ("{\\fs16\\tx3920 " + line.replace("|", "\\tab ") + "\\par }\n" for line in rows.strip().splitlines())
    head = r"{\rtf1\ansi{\fonttbl{\f0 Arial;}}{\header {\pict\pngblip 5b4b565d}}{\*\note x\tab [KV]\tab 9.9\par}"
    return (head + "\n" + "".join(lines) + "}\n").encode("ascii")


def swapped(records):
    """Exchanges the first two gears."""
    numbers = {"ZR[0]": "ZR[1]", "ZR[1]": "ZR[0]"}
    return {numbers.get(name[:5], name[:5]) + name[5:]: value for name, value in records.items()}
