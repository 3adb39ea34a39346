# The types of material of ISO 6336 as REXS spells them, and our kinds.
kinds:
  case_hardened_wrought_steel: carburized-steel
  through_hardened_wrought_steel: through-hardened-steel
  flame_or_induction_hardened_steel: induction-hardened-steel
  nitrided_steel: nitrided-steel
  nitrided_through_hardened_steel: nitrided-steel
  nitrocaburized_wrought_steel: nitrided-steel
  normalized_wrought_low_carbon_steel: untreated-steel
  normalized_cast_steel: cast-steel
  through_hardened_cast_steel: cast-steel
  grey_cast_iron: grey-iron
  black_malleable_cast_iron: malleable-iron
  nodular_cast_iron_ferritic_structure: ductile-iron
  nodular_cast_iron_perlitic_or_bainitic_structure: ductile-iron

# Types that our kind does not tell from a stronger one.
cautions:
  nitrocaburized_wrought_steel: >-
    A nitrocarburized steel is rated as a nitrided one, whose life factors are higher. Check a rating for a short life.

# Only these take a Vickers hardness. One writer leaves 750 HV on every material, grey iron included.
surface_hardened: [carburized-steel, induction-hardened-steel, nitrided-steel]

# Categories that overrule the type, which a writer may have left at a steel.
categories: {plastic: thermoplastic}
