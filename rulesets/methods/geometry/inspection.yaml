section: Dimensions for inspection
only: [external, internal, rack]

rules:
  d_Ff:
    title: Root form diameter, where the involute starts
    result: true
    each: member
    when: tooth_system != "composite"
    unit: mm
    formula: sqrt(d_b ** 2 + (2 * rho_Ff) ** 2)
    source: {iso-21771: root form diameter}
  d_Nf:
    title: Diameter at the lowest point of contact
    each: member
    when: tooth_system != "composite" and rho_Nf >= 0
    unit: mm
    formula: sqrt(d_b ** 2 + (2 * rho_Nf) ** 2)
    source: {iso-21771: start of the active profile}
  W_one:
    title: Span over one tooth
    symbol: W_0
    each: member
    on_demand: true
    unit: mm
    range: any
    formula: m_n * cos(alpha_n) * (pi / 2 + z * inv(alpha_t)) + 2 * x_E * m_n * sin(alpha_n)
    source: &span {iso-21771: span measurement}
  W_mid:
    title: Span whose anvils would touch the middle of the involute
    each: member
    on_demand: true
    unit: mm
    formula: (rho_a + rho_Ff) / cos(beta_b)
    source: &middle {convention: the anvils touch near the middle of the involute}
  k_W:
    title: Teeth spanned
    each: member
    on_demand: true
    range: {min: 1, whole: true}
    cases:
      - {when: stated(span_teeth), formula: span_teeth, source: {design: as stated}}
      - {formula: 1 + round((W_mid - W_one) / p_bn), source: *middle}
  W_k:
    title: Span over those teeth
    result: true
    each: member
    when: tooth_system != "composite"
    unit: mm
    formula: W_one + (k_W - 1) * p_bn
    source: *span
