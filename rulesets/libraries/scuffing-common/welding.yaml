section: Scuffing temperature
on_demand: true

tables:
  austenite_factors:
    title: Welding factor of carburized steel
    source: &welding {iso-6336-21: relative welding factor}
    rows: {title: Retained austenite}
    cells: {low: 1.15, normal: 1, high: 0.85}

rules:
  X_W_flank:
    title: Welding factor of the material
    symbol: X_W
    help: Give 1.25 for a phosphated flank, and 1.5 for a copper-plated one.
    each: member
    source: *welding
    cases:
      - {when: kind == "carburized-steel", lookup: {table: austenite_factors, row: retained_austenite}}
      - {when: kind == "nitrided-steel", formula: 1.5}
      - {when: kind == "through-hardened-steel", formula: 1}
      - {formula: 1, source: {convention: other gear steels are rated as through-hardened ones}}
  X_W:
    title: Relative welding factor
    role: material
    formula: min(X_W_flank.pinion, X_W_flank.gear)
    source: {kisssoft-2017: of unlike steels the lower factor counts}
