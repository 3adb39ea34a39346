materials:
  16MnCr5:
    title: Manganese-chromium steel, carburized
    also: ["1.7131"]
    is: &carburized {kind: carburized-steel, steel_type: alloy}
    source: {lucefin: "16MnCr5, test blank of 63 mm"}
    has:
      - {hardness: 58 HRC, source: {roloff-matek: "16MnCr5, case-hardened"}}
      - {core_hardness: 198 HB, tensile_strength: 640 MPa, yield_strength: 440 MPa}
    note: &bar The core is that of a 63 mm bar, and thinner sections harden more.

  20MnCr5:
    title: Manganese-chromium steel, carburized
    also: ["1.7147"]
    is: *carburized
    source: {lucefin: "20MnCr5, test blank of 63 mm"}
    has:
      - hardness: 58 HRC
        source: {roloff-matek: "16MnCr5, case-hardened", convention: the case is taken to be as hard as 16MnCr5's}
      - {core_hardness: 232 HB, tensile_strength: 780 MPa, yield_strength: 540 MPa}
    note: *bar

  # The printout's strengths, 1200 and 850 MPa, are left out: they belong to a much harder core than 25 HRC.
  18CrNiMo7-6:
    title: Chromium-nickel-molybdenum steel, carburized
    also: ["1.6587", 17CrNiMo6]
    is: *carburized
    source: {kisssoft: "18CrNiMo7-6, case-hardened"}
    has:
      - {hardness: 58 HRC, source: {roloff-matek: "18CrNiMo7-6, case-hardened"}}
      - {core_hardness: 25 HRC}
    note: The core hardness is the least that the source allows, and thin sections harden more.

  AISI-8620:
    title: Nickel-chromium-molybdenum steel, carburized
    also: ["8620", SAE-8620, UNS-G86200, "1.6523", 20NiCrMo2-2]
    is: *carburized
    source: {sheets-8620: description of the carburized steel}
    has:
      - {hardness: 60 HRC}
      - core_hardness: 202 HB
        tensile_strength: 690 MPa
        yield_strength: 490 MPa
        source:
          sheets-8620: core properties, section of 63 mm
          convention: hardness derived from the tensile strength, at 3.4 MPa per HB
    note: *bar

  # The data sheet's core, 363 HB and 1234 MPa, is that of a 13 mm bar and would overrate a larger gear.
  AISI-9310:
    title: Nickel-chromium-molybdenum steel, carburized
    also: ["9310", SAE-9310, AISI-E9310, UNS-G93106]
    is: *carburized
    source: {matweb: AISI E9310}
    has:
      - {hardness: 58 HRC, source: {recalled: least case hardness of 9310 gears}}
      - core_hardness: 277 HB
        tensile_strength: 136 ksi
        yield_strength: 94 ksi
        source: {recalled: core of a mock-carburized 100 mm bar of 9310}
    note: The core is that of a 100 mm bar, and thinner sections harden more.
