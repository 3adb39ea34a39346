section: Permissible film thickness

options:
  required_micropitting:
    key: required.micropitting
    title: Required safety factor, micropitting
    symbol: S_λ_min
    role: required-safety
    default: 1
    reason: The standard names no minimum. The risk is high below 1, and low only above 2.
    hint: State required.micropitting.

rules:
  W_W_flank:
    title: Material factor of the flank
    symbol: W_W
    each: member
    on_demand: true
    source: {iso-6336-22: material factor}
    cases:
      - {when: kind == "carburized-steel" and retained_austenite == "high", formula: 0.95}
      - {when: kind == "carburized-steel", formula: 1}
      - {when: kind == "nitrided-steel", formula: 1.5}
      - {when: kind == "induction-hardened-steel", formula: 0.65}
      - {when: kind == "through-hardened-steel", formula: 0.5}
      - {formula: 0.5, source: {convention: other gear steels are rated as through-hardened ones}}
  W_W:
    title: Material factor
    role: material
    formula: max(W_W_flank.pinion, W_W_flank.gear)
    source: {convention: of unlike steels the one that needs the thicker film counts}
  lambda_GFP:
    title: Permissible specific film thickness
    formula: 1.4 * W_W * lambda_GFT
    source: {iso-6336-22: "permissible specific film thickness, method B"}

checks:
  micropitting:
    title: Micropitting, film needed and found
    mode: micropitting
    assesses: [micropitting]
    demand: lambda_GFP
    capacity: lambda_GFmin
    safety: S_lambda
    required: required_micropitting
    never_met: The film is too thin at this speed, roughness and oil temperature, even without load.
    source: {iso-6336-22: safety factor against micropitting}

advisories:
  limited_risk:
    title: Risk of micropitting
    when: not stated(required_micropitting) and S_lambda >= 1
    holds: S_lambda >= 2
    else: The safety factor is {S_lambda}. Between 1 and 2 there is still a limited risk of micropitting.
    source: {recalled: the ranges of risk}
  proven_range:
    title: Validated range for micropitting
    holds: alpha_wn <= 25 deg and beta <= 25 deg and v > 2 m/s
    else: >-
      The method is validated for working pressure angles and helix angles up to 25°, above 2 m/s. This pair has
      {alpha_wn} and {beta} at {v}.
    source: {iso-6336-22: scope}

alternatives:
  more_safety_against_micropitting: {input: required_micropitting, worse: [2]}
