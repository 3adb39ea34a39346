format: 1
id: case-depth
kind: library
title: Advice on the case depth, as far as ISO and AGMA agree
summary: A method that extends this library defines `CHD_least` and `CHD_most`, the range that it recommends.
extends: [inputs]
uses: [geometry]
section: Case depth

to_assess:
  case depth: [pinion.case_depth, gear.case_depth]

advisories:
  no_case:
    title: Case depth of unhardened teeth
    when: >-
      kind.pinion not in ["carburized-steel", "nitrided-steel", "induction-hardened-steel"]
      and kind.gear not in ["carburized-steel", "nitrided-steel", "induction-hardened-steel"]
    assesses: [case depth]
    holds: not stated(case_depth.pinion) and not stated(case_depth.gear)
    else: A case depth is specified, but neither gear is rated as surface-hardened.
    hint: Check the kind of each material.
    source: {convention: teeth without a case have no case depth}
  shallow_case:
    title: Shallow case
    each: member
    # With the mate's depth alone, the topic must stay among those that were not assessed.
    when: >-
      (stated(case_depth) or stated(case_depth.mate))
      and kind in ["carburized-steel", "nitrided-steel", "induction-hardened-steel"]
    assesses: [case depth]
    holds: case_depth >= CHD_least
    else: >-
      The case depth of the <member>, {case_depth}, is below the {CHD_least} that is recommended at this stress. The case
      may be crushed, and the pitting limit may not be reached.
    source: {convention: the method's own minimum}
  deep_case:
    title: Deep case
    each: member
    when: stated(case_depth) and kind in ["carburized-steel", "induction-hardened-steel"]
    holds: case_depth_max <= CHD_most
    else: >-
      The case depth of the <member>, up to {case_depth_max}, exceeds the {CHD_most} that is recommended. The tips may
      harden through and chip.
    source: {convention: the method's own maximum}
  no_fitting_case:
    title: No fitting case depth
    each: member
    when: stated(case_depth) and kind in ["carburized-steel", "induction-hardened-steel"]
    holds: CHD_least <= CHD_most
    else: The <member> needs a case of {CHD_least}, but its teeth allow only {CHD_most}. Use a larger module.
    source: {convention: the method's own minimum and maximum}
