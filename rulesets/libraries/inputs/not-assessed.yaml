# The methods that these keys call for cover external pairs only.
only: [external]

to_assess:
  scuffing: [lubricant.fzg_stage]
  micropitting: [lubricant.micropitting_stage]
