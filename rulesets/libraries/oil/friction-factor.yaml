section: Oil

tables:
  lubricant_factors:
    title: Lubricant factor
    source: {iso-6336-21: lubricant factor}
    rows: {title: Type of oil}
    cells:
      mineral: 1
      pao: 0.8
      polyglycol: 0.7
      pag: 0.7
      polyglycol-water-soluble: 0.6
      phosphate-ester: 1.3
      traction-fluid: 1.5

rules:
  X_L:
    title: Lubricant factor
    lookup: {table: lubricant_factors, row: oil_type}
