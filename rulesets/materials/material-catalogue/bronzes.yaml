materials:
  sand-cast-bronze:
    title: Sand-cast gear bronze of 40 ksi or more
    is: {kind: sand-cast-bronze}
    source: &agma {agma-2101: allowable stress numbers of iron and bronze}
    has:
      - {tensile_strength: 40 ksi, source: &least {shigley-notes: Table 14-4}}

  aluminium-bronze-954:
    title: Aluminium bronze, ASTM B148 alloy 954, heat treated
    also: [aluminum-bronze-954]
    is: {kind: aluminium-bronze}
    source: *agma
    has:
      - {tensile_strength: 90 ksi, source: *least}

  phosphor-bronze:
    title: Phosphor bronze
    is: {kind: phosphor-bronze}
    source: {khurmi: Table 28.4}
    note: Its hardness depends on how it is cast, and so none is given.

  # Not of the kind sand-cast-bronze, whose AGMA stress numbers are for a bronze of 40 ksi, or 276 MPa.
  phosphor-bronze-sand-cast:
    title: Phosphor bronze, sand cast
    is: {kind: phosphor-bronze}
    source: &table {khurmi: Table 28.3}
    has:
      - {hardness: 60 HB, tensile_strength: 160 MPa}

  phosphor-bronze-chill-cast:
    title: Phosphor bronze, chill cast
    is: {kind: chill-cast-bronze}
    source: *table
    has:
      - {hardness: 70 HB, tensile_strength: 240 MPa}

  phosphor-bronze-centrifugal-cast:
    title: Phosphor bronze, centrifugally cast
    is: {kind: centrifugal-cast-bronze}
    source: *table
    has:
      - {hardness: 90 HB, tensile_strength: 260 MPa}
