# These hide the geometry's values of the same names, which count the whole path between the tip circles.
section: Contact that counts
only: [external, internal, rack, bevel]
on_demand: true

rules:
  eps_alpha:
    title: Transverse contact ratio that counts
    range: any
    formula: eps_alpha_F
    valid:
      - when: mate_tip.pinion == "clears" and (rack or mate_tip.gear == "clears")
        else: The teeth interfere, so part of the path of contact does not exist. Remove the interference.
    source: &real {convention: a tip that reaches its mate's fillet or undercut carries no load there}
  eps_gamma: {title: Total contact ratio that counts, range: any, formula: eps_alpha + eps_beta, source: *real}
