section: Oil

tables:
  viscosities_at_100:
    title: Viscosity at 100 °C by viscosity at 40 °C
    source: {convention: "computed by ASTM D2270 for viscosity indices of 95, 150 and 200"}
    unit: mm2/s
    rows: {title: Viscosity at 40 °C, unit: mm2/s, match: log-log}
    columns: {title: Base oil, keys: [mineral, pao, polyglycol]}
    cells:
      22: [4.3, 4.9, 5.4]
      32: [5.3, 6.3, 7.2]
      46: [6.6, 8.1, 9.6]
      68: [8.5, 10.9, 13.2]
      100: [11.1, 14.5, 18.0]
      150: [14.5, 19.6, 24.9]
      220: [18.8, 25.9, 33.6]
      320: [24.0, 34.1, 45.0]
      460: [30.3, 44.2, 59.2]
      680: [39.1, 58.2, 79.1]
      1000: [49.9, 76.0, 104.3]
  oil_densities:
    title: Density of synthetic oils at 15 °C
    source: {gearpie: its library of oils}
    unit: kg/m^3
    rows: {title: Type of oil}
    cells: {pao: 860, polyglycol: 1060, pag: 1060, polyglycol-water-soluble: 1060}

rules:
  theta_oil:
    title: Oil temperature
    unit: degC
    range: any
    source: &stated {design: as stated}
    cases:
      - {when: stated(lubricant_temperature), formula: lubricant_temperature}
      - {when: stated(temperature), formula: temperature}
      - needs: [lubricant_temperature]
  nu_100:
    title: Kinematic viscosity at 100 °C
    unit: mm2/s
    cases:
      - {when: stated(viscosity_100), formula: viscosity_100, source: *stated}
      - when: &no-usual-data oil_type in ["phosphate-ester", "traction-fluid"]
        needs: [viscosity_100]
        source: *stated
      - assumed: The usual viscosity index of this type of oil is assumed.
        hint: State lubricant.viscosity_100 from the data sheet.
        cases:
          - when: oil_type == "mineral"
            lookup: &usual {table: viscosities_at_100, row: viscosity_40, pick: mineral, else: State lubricant.viscosity_100.}
          - {when: oil_type == "pao", lookup: {<<: *usual, pick: pao}}
          - lookup: {<<: *usual, pick: polyglycol}
  rho_15:
    title: Oil density at 15 °C
    unit: kg/m^3
    cases:
      - {when: stated(lubricant_density), formula: lubricant_density, source: *stated}
      - {when: *no-usual-data, needs: [lubricant_density], source: *stated}
      - assumed: The usual density of this type of oil is assumed.
        hint: State lubricant.density from the data sheet.
        cases:
          - when: oil_type == "mineral"
            formula: 43.37 * log10(viscosity_40) + 805.5
            empirical: {viscosity_40: mm2/s}
            source: {iso-6336-22: density of mineral oils}
          - lookup: {table: oil_densities, row: oil_type}
  A_nu:
    title: Slope of the viscosity against the temperature
    range: any
    formula: log10(log10(viscosity_40 + 0.7) / log10(nu_100 + 0.7)) / log10(313 / 373)
    empirical: {viscosity_40: mm2/s, nu_100: mm2/s}
    source: &walther {astm-d341: viscosity against temperature}
  nu_oil:
    title: Kinematic viscosity at the oil temperature
    unit: mm2/s
    formula: exp(ln(viscosity_40 + 0.7) * ((theta_oil + 273) / 313) ** A_nu) - 0.7
    empirical: {viscosity_40: mm2/s, theta_oil: degC}
    valid:
      - when: 0 degC <= theta_oil <= 200 degC
        else: Oil temperatures of 0 degC to 200 degC are covered, and this is {theta_oil}.
        source: {convention: colder oil may not reach the mesh and hotter oil decomposes}
    source: *walther
  eta_oil:
    title: Dynamic viscosity at the oil temperature
    unit: mPa*s
    formula: nu_oil * (rho_15 - 0.7 * (theta_oil - 15)) / 1000
    empirical: {nu_oil: mm2/s, rho_15: kg/m^3, theta_oil: degC}
    source: {iso-6336-22: density and dynamic viscosity}

conflicts:
  thickens_when_hot:
    when: viscosity_100 >= viscosity_40
    inputs: [viscosity_100, viscosity_40]
    cause: is not below the viscosity at 40 °C, {viscosity_40}
    remedy: Correct one of them. An oil is thinner when it is hot.
