format: 1
id: sources
kind: library
title: The works that the gear rulesets cite

sources:
  khurmi:
    title: Khurmi and Gupta, A Textbook of Machine Design, chapter 28, Spur Gears
    short: Khurmi
    known: read
    note: Read in an excerpt without a title page; the attribution is ours.
  ou:
    title: "H. Ou, Gears 3: Gear design analysis, lecture slides, University of Nottingham"
    short: Ou
    known: read
    note: Presents ANSI/AGMA 2101-C95.
  pancholi:
    title: N. Pancholi, Theory of Gears, lecture slides
    short: Pancholi
    known: read
  gears-slides:
    title: Gears, lecture slides with no author named
    short: Gears slides
    known: read
  nasa:
    title: Coy, Townsend and Zaretsky, Gearing, NASA RP-1152
    short: NASA RP-1152
    known: read
    note: Read in an excerpt without a title page; the attribution is ours.
  agma-2101:
    title: ANSI/AGMA 2101-E25 and D04, rating of spur and helical gear teeth
    short: AGMA 2101
    known: second-hand
    note: Known from open programs that follow it, chiefly AGMAStandards and python-gearbox.
  agma-908:
    title: AGMA 908-B89, geometry factors of spur and helical gear teeth
    short: AGMA 908
    known: second-hand
    note: Known from the open programs AGMAStandards and python-gearbox.
  agma-2003:
    title: ANSI/AGMA 2003-B97 and D19, rating of bevel gear teeth
    short: AGMA 2003
    known: second-hand
    note: Known from AGMAStandards, and from programs and course notes that follow Shigley.
  agma-6034:
    title: ANSI/AGMA 6034, enclosed cylindrical wormgear drives, in inches
    short: AGMA 6034
    known: second-hand
    note: Known from course notes that follow Shigley, and held against its metric successor.
  agma-6134:
    title: ANSI/AGMA 6134-C21, enclosed cylindrical wormgear drives, metric edition
    short: AGMA 6134-C21
    known: second-hand
    note: Known from the open program AGMAStandards.
  agma-6123:
    title: ANSI/AGMA 6123-C16, enclosed epicyclic gear drives
    short: AGMA 6123
    known: second-hand
    note: Known from the help of KISSsoft 2025, and from its annex C as the open program pydome quotes it.
  iso-21771:
    title: ISO 21771, geometry of cylindrical involute gears
    short: ISO 21771
    known: second-hand
    note: Known from public transcriptions and program printouts.
  iso-6336:
    title: ISO 6336, load capacity of spur and helical gears, parts 1 to 3 and 5
    short: ISO 6336
    known: second-hand
    note: Known from public transcriptions, program printouts and the open program python-gearbox.
  iso-6336-6:
    title: ISO 6336-6:2019, service life under variable load
    short: ISO 6336-6
    known: second-hand
    note: Known from a public transcription, and from the tables of its annex C in the open program Drivetrain.
  iso-1328:
    title: ISO 1328-1, flank tolerances of cylindrical gears, 2013 and 1995
    short: ISO 1328
    known: second-hand
    note: Known from the open program python-gearbox.
  jis-1702:
    title: JIS B 1702-1976, accuracy of spur and helical gears
    short: JIS B 1702
    known: second-hand
    note: Known from Table 15-1 of the technical section of SDP/SI's catalogue D785.
  shigley:
    title: Shigley's Mechanical Engineering Design
    short: Shigley
    known: second-hand
    note: Known from programs, course notes and solutions that follow it.
  norton:
    title: Norton, Machine Design
    short: Norton
    known: second-hand
    note: Known from programs that follow it.
  buckingham-helical:
    title: Buckingham's equations for helical gears
    short: Buckingham
    known: second-hand
    note: Known from public course programs.
  recalled:
    title: Figures and formulas recalled from the literature
    short: Recalled
    known: unverified
    note: Not checked against a publication.
  derived:
    title: Derived from geometry, statics or arithmetic
    short: Derived
    known: read
    note: It rests on no publication, and can be checked from the formula itself.
  convention:
    title: Conventions of these rulesets
    short: Convention
    known: unverified
    note: Our own, with the reason stated where each is used.
