sources:
  iso-6336-20:
    title: ISO/TS 6336-20:2022, scuffing load capacity by the flash temperature method
    short: ISO/TS 6336-20
    known: second-hand
    note: Known from public transcriptions of it and of ISO/TR 13989-1:2000.
  iso-6336-21:
    title: ISO/TS 6336-21:2022, scuffing load capacity by the integral temperature method
    short: ISO/TS 6336-21
    known: second-hand
    note: Known from public transcriptions of it and of ISO/TR 13989-2:2000, and from a program printout.
  iso-6336-22:
    title: ISO/TS 6336-22:2018, micropitting load capacity
    short: ISO/TS 6336-22
    known: second-hand
    note: Known from public transcriptions of it and of ISO/TR 15144-1:2014, and from program printouts.
  iso-14179:
    title: ISO/TR 14179-2, thermal load-carrying capacity of gear units
    short: ISO/TR 14179-2
    known: second-hand
    note: Known from open programs that follow it, chiefly GEARpie.
  astm-d341:
    title: ASTM D341, viscosity and temperature of petroleum liquids
    short: ASTM D341
    known: second-hand
    note: Known from transcriptions of ISO/TS 6336-22 and from the open program GEARpie.
  gearpie:
    title: GEARpie, an open program for gear rating and power loss
    short: GEARpie
    known: second-hand
  kisssoft-2017:
    title: KISSsoft, its manual and printouts of release 03/2017
    short: KISSsoft
    known: second-hand
