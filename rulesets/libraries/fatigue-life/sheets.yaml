# Under a single load, a life has a row only where it is limited.
sheets:
  rating:
    Tooth root: [{value: L_F, with: D_F, brief: true}]
    Tooth flank: [{value: L_H, with: D_H, brief: true}]
    Load spectrum:
      - sigma_Fmax
      - sigma_FGspec
      - S_Fspec
      - {value: U_F, with: spectrum}
      - {value: L_F, with: spectrum}
      - sigma_Hmax
      - sigma_HGspec
      - S_Hspec
      - {value: U_H, with: spectrum}
      - {value: L_H, with: spectrum}
