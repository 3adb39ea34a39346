sheets:
  rating:
    Load spectrum: [sigma_Fmax, sigma_FGspec, S_Fspec, sigma_Hmax, sigma_HGspec, S_Hspec]
    Life at the required safety:
      - {value: U_F, brief: true}
      - {value: L_F, brief: true}
      - {value: U_H, brief: true}
      - {value: L_H, brief: true}
