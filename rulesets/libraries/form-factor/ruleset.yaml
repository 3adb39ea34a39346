format: 1
id: form-factor
kind: library
title: The Lewis form factor
extends: [inputs, form-factor-table]
uses: [geometry]
files: [ring-and-rack.yaml]

section: Form factor

options:
  form_factor:
    title: Source of the form factor
    choices: [formula, table]
    default: formula
    reason: The formulas cover all four tooth systems; the table covers 20° full depth only.

rules:
  Y:
    title: Lewis form factor on the module
    each: member
    on_demand: true
    lookup: {table: lewis_Y, row: z_v}
    valid:
      - when: tooth_form == "full-depth-20"
        else: The table is for 20° full-depth teeth. Set the option form_factor to formula.

  y:
    title: Lewis form factor on the circular pitch
    role: geometry
    each: member
    range: {below: 0.5}
    source: {khurmi: art. 28.17}
    valid:
      - when: z_v >= 12
        else: The published factors start at 12 teeth, and this member counts as {z_v}.
        source: {convention: the factors hold for standard teeth only}
      - when: x >= -0.005
        else: The published factors are for unshifted teeth, and a shift of {x} makes the tooth weaker than they say.
      # This allows for the thinning of ordinary backlash, some 0.06 modules. A negative shift is no thinning.
      - when: x_E >= -0.08 or x < -0.005
        else: The published factors are for teeth of nominal thickness, and these are thinned well beyond backlash.
      - when: h_a <= (h_aP + x + 0.01) * m_n and h_a0 <= h_fP + 0.01
        else: The published factors are for teeth of standard height, and these are taller, so weaker.
    cases:
      - when: form_factor == "table"
        formula: Y / pi
        source: {ou: Basic equation for gear bending stress}
      - when: tooth_form in ["composite-14.5", "full-depth-14.5"]
        formula: 0.124 - 0.684 / z_v
      - when: tooth_form == "full-depth-20"
        formula: 0.154 - 0.912 / z_v
      - when: tooth_form == "stub-20"
        formula: 0.175 - 0.841 / z_v
      - refuse: No factor is published for {tooth_system} teeth at {alpha_n}, only for 14.5° and 20°.
  Y_M:
    title: Factor for reversed bending
    role: reversal
    each: member
    on_demand: true
    range: {max: 1}
    formula: 0.7
    assumed: This method has no factor for teeth that are loaded on both flanks, so AGMA's is taken.
    source: {shigley: reversed loading}

advisories:
  shift_ignored:
    title: Form factor and profile shift
    each: member
    when: x > 0
    holds: x <= 0.005
    else: The form factor is that of unshifted teeth, so it takes no credit for the shift of {x}.
    source: {khurmi: art. 28.17}
