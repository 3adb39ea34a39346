advisories:
  high_reliability:
    title: Reliability
    when: stated(reliability)
    holds: reliability <= 99 %
    else: >-
      This method has no reliability factor, and its allowable stress numbers apply to a reliability of 99 %. The
      required safety factors must cover the specified {reliability}.
    source: {recalled: the allowable stress numbers apply to a failure probability of 1 %}
  high_temperature:
    title: Temperature
    when: stated(temperature) or stated(lubricant_temperature)
    holds: theta_op <= 120 degC
    else: >-
      This method has no temperature factor. Confirm that the lubricant and the material are suitable for {theta_op}.
    source: {convention: the temperature up to which AGMA needs no factor}
  heavy_shock:
    title: Application factor for heavy shocks
    when: not stated(application_factor) and (stated(driven) or stated(driven_class))
    holds: driven_as != "heavy-shocks"
    else: The table value for heavy shocks is a minimum. Confirm that K_A = {K_A} covers this machine.
    source: {pancholi: Table 11-17}
  long_life:
    title: Very long life
    each: member
    # Twenty years at a motor's speed lie just past the end of the curves, and need no warning.
    holds: N <= 1e11
    else: The life curves end at 10¹⁰ cycles. The life factors are assumed to stay constant from there to {N}.
    source: {iso-6336: life factors}
  open_gears:
    title: Open gears
    when: stated(enclosure)
    holds: enclosure != "open"
    else: >-
      This method assumes oil lubrication and a rigid housing. Open gears tend to wear out before the calculated life.
    source: {convention: the surface factors are those of oil lubrication}
  level_curves:
    title: Life factors of 1 at 10¹⁰ cycles
    when: stated(long_life) and long_life == "level"
    holds: material_quality.pinion != "ML" and material_quality.gear != "ML"
    else: Life factors of 1 at 10¹⁰ cycles require optimum material, and this pair has material quality ML.
    source: {iso-6336: life factors under optimum conditions}
