format: 1
id: material-catalogue
kind: materials
title: Catalogue of gear materials
extends: [sources]
files:
  - through-hardened-steels.yaml
  - carburized-steels.yaml
  - induction-hardened-steels.yaml
  - nitrided-steels.yaml
  - irons.yaml
  - bronzes.yaml
  - non-metallics.yaml
  - khurmi-irons.yaml
  - khurmi-through-hardened-steels.yaml
  - khurmi-surface-hardened-steels.yaml

# A value is the low end of its published range, for a section of about 40 to 100 mm where the source gives sizes.
# A hardness derived from a tensile strength is rounded down, and uses the ratio that the Lewis ruleset uses.

sources:
  en-10083:
    title: EN 10083, steels for quenching and tempering
    short: EN 10083
    known: second-hand
    note: Known from Saarstahl's material specification sheets for C45, C45E and 42CrMo4.
  en-10085:
    title: EN 10085, nitriding steels
    short: EN 10085
    known: second-hand
    note: Known from the data sheet for 31CrMoV9 of the supplier Bimeks Çelik.
  as-1444:
    title: AS 1444-1996, wrought alloy steels
    short: AS 1444
    known: second-hand
    note: Known from Tata Steel New Zealand's data sheets High Tensile Steel AISI 4140 and AISI 4340.
  astm-a536:
    title: ASTM A536, ductile iron castings
    short: ASTM A536
    known: second-hand
    note: Known from Tri-Cast's table of ductile iron specifications.
  astm-a220:
    title: ASTM A220M, pearlitic malleable iron
    short: ASTM A220M
    known: second-hand
    note: Known from a public page, Malleable Cast Iron Hardness Requirements, which follows the 1988 edition.
  lucefin:
    title: Lucefin Group, technical cards for 16MnCr5 and 20MnCr5
    short: Lucefin
    known: read
    note: Read in excerpts. The cards take their core properties from UNI 7846, and offer them for information only.
  sheets-8620:
    title: Suppliers' data sheets 8620 Case Hardening Steel and Case Hardening Steel AISI 8620
    short: 8620 data sheets
    known: read
    note: Read in excerpts that name no publisher. Their values are typical, not guaranteed.
  matweb:
    title: ASM MatWeb, data sheet for AISI E9310 steel, mock carburized
    short: MatWeb
    known: read
  hagen:
    title: Härtetechnik Hagen, Gasnitrieren, table of steels for gas nitriding
    short: Härtetechnik Hagen
    known: read
    note: Read in an excerpt.
  kisssoft:
    title: KISSsoft 03/2017, material data
    short: KISSsoft
    known: second-hand
    note: Known from a printout for the NREL 5 MW gearbox in the open project Drivetrain, by gfsReboucas.
  roloff-matek:
    title: Roloff/Matek, Maschinenelemente, table of gear materials
    short: Roloff/Matek
    known: second-hand
    note: Known from an open gearbox optimiser that cites the table only as TB 20-1; the attribution is ours.
  shigley-notes:
    title: Shigley's Mechanical Engineering Design, chapter 14, in public study notes
    short: Notes on Shigley
    known: unverified
    note: Known from one set of notes in Spanish, which a model may have written. They agree with what we recall.
