kind: method
name: gear-pair
abstract: true
extends: gear-wheels
title: Pinion and gear
about: What spur, helical and bevel gears share. Subscript 1 is the pinion and 2 the gear. In a drive that raises the speed, wheel 1 may be the larger.
source: Khurmi and Gupta, A Textbook of Machine Design, chapter 28; Bhandari, Design of Machine Elements, chapter 17

options:
  dynamic_load:
    name: estimate of the dynamic load
    values: [buckingham, velocity-factor]
    says:
      buckingham: Find the dynamic load by Buckingham's equation.
      velocity-factor: Allow for the dynamic load by the velocity factor.
  wear_factor:
    name: rule for the load-stress factor
    values: [elastic, steel-on-steel]
    implied_by: {steel-on-steel: c_k}
    says:
      elastic: Find the load-stress factor from the surface endurance limit and the moduli.
      steel-on-steel: Find the load-stress factor from the hardness, as for steel on steel.
  grade: {name: grade of accuracy, values: [unnamed], table: gear-grades, column: grade, says: {unnamed: '', other: 'The teeth are cut to grade {{ value }}.'}}

extras:
  e: {name: error in the action of the teeth, unit: mm, range: 0.002 to 0.3 mm, heading: Error in the teeth}
  e_a: {name: first constant of the grade}
  e_b: {name: second constant of the grade}
  e_1: {name: error of the pinion, unit: mm, heading: Error in the teeth}
  e_2: {name: error of the gear, unit: mm, heading: Error in the teeth}
  k_e: {name: tooth-form constant of the deformation factor, plain: true}
  C_e: {name: deformation factor for unit error, unit: MPa, range: 2000 to 15000 MPa}
  C: {name: deformation factor, unit: N/mm, range: 10 to 3000 N/mm}
  c_d: {name: constant of Buckingham's equation, plain: true}
  F_d: {name: dynamic load, unit: N, heading: Dynamic load}
  sigma_en: {name: endurance limit in bending, unit: MPa, range: 30 to 1000 MPa, acts_as: strength}
  F_en: {name: endurance strength of a tooth, unit: N, heading: Check for endurance}
  Q: {name: ratio factor}
  K_min: {name: least load-stress factor, unit: MPa, heading: Hardness needed against wear}
  sigma_es: {name: surface endurance limit, unit: MPa, range: 100 to 2500 MPa, acts_as: strength}
  E_1: {name: Young's modulus of the pinion, unit: MPa, range: 2 to 230 GPa}
  E_2: {name: Young's modulus of the gear, unit: MPa, range: 2 to 230 GPa}
  BHN: {name: Brinell hardness number, tex: '\mathrm{BHN}', range: 60 to 750, heading: Hardness needed against wear, acts_as: strength}
  K_h: {name: load-stress factor that the hardness must give, tex: K, unit: MPa}
  c_h: {name: surface endurance limit for each unit of hardness, plain: true}
  c_k: {name: load-stress factor of steel at a hardness of 100, plain: true}
  FS_w: {name: factor of safety against wear, heading: Factors of safety, acts_as: safety}
  p_c: {name: circular pitch, unit: mm, heading: Proportions of the teeth}
  h_a: {name: addendum, unit: mm, heading: Proportions of the teeth}
  h_f: {name: dedendum, unit: mm, heading: Proportions of the teeth}
  h: {name: whole depth of a tooth, unit: mm, heading: Proportions of the teeth}
  c: {name: clearance at the root, unit: mm, heading: Proportions of the teeth}
  d_a1: {name: outside diameter of the pinion, unit: mm, heading: Proportions of the teeth}
  d_a2: {name: outside diameter of the gear, unit: mm, heading: Proportions of the teeth}
  d_f1: {name: root diameter of the pinion, unit: mm, heading: Proportions of the teeth}
  d_f2: {name: root diameter of the gear, unit: mm, heading: Proportions of the teeth}

relations:
  - {equation: c_d = 21, given_wins: true}
  - {equation: c_h = 2.75, given_wins: true}
  - {id: steel-constant, equation: c_k = 0.16, unless: {teeth: '14.5'}, given_wins: true}
  - id: steel-constant-fourteen
    equation: c_k = 0.16*sin(phi)/sin([20 deg])
    when: {teeth: '14.5'}
    given_wins: true
    text: The constant for steel on steel is 0.16 for 20° teeth, and goes as the sine of the pressure angle,
  - {equation: k_e = 0.111, when: {teeth: 20-full}, given_wins: true}
  - {equation: k_e = 0.115, when: {teeth: 20-stub}, given_wins: true}
  - {equation: k_e = 0.107, when: {teeth: '14.5'}, given_wins: true}

  - {table: gear-grades, read: {e_a: base, e_b: slope}, where: {grade: grade}, unless: {grade: unnamed}}
  - id: pinion-error
    equation: e_1 = (e_a + e_b*(m + 0.25*sqrt(d_1)))/1000
    unless: {grade: unnamed}
    units: {e_1: mm, m: mm, d_1: mm}
    text: The error of the pinion is
  - id: gear-error
    equation: e_2 = (e_a + e_b*(m + 0.25*sqrt(d_2)))/1000
    unless: {grade: unnamed}
    units: {e_2: mm, m: mm, d_2: mm}
    text: The error of the gear is
  - {equation: e = e_1 + e_2, text: 'The errors of the two wheels add up,'}
  - equation: C = k_e*e/(1/E_1 + 1/E_2)
    unless: {given: [C_e]}
    given_wins: true
    text: The deformation factor for this error in the teeth is
  - {equation: C = C_e*e, when: {uses: [C_e]}, text: 'The deformation factor is in proportion to the error in the teeth,'}
  - id: buckingham
    equation: F_d = F_t + c_d*v*(F_t + b*C)/(c_d*v + sqrt(F_t + b*C))
    when: {dynamic_load: buckingham}
    units: {F_d: N, F_t: N, v: m/s, b: mm, C: N/mm}
    marks: 2
    text: Buckingham's equation gives the dynamic load as
  - equation: F_d = F_t/K_v
    when: {dynamic_load: velocity-factor}
    text: With the velocity factor allowing for impact, the effective load on a tooth is
  - id: endurance-strength
    equation: F_en = sigma_en*b*pi*m*y
    text: The endurance strength of a tooth of the weaker wheel is
  - id: endurance
    limit: FS*F_d <= F_en
    check: true
    text: The dynamic load must not pass the endurance strength,
    heading: Check for endurance
    safe: The teeth are safe against fatigue in bending.
    unsafe: The teeth may break by fatigue. Cut them more accurately, or use a wider face or a larger module.

  - {id: ratio-factor, equation: Q = 2*i/(i + 1), text: The ratio factor for external gears is}
  # A stated hardness gives the factor that the teeth have; otherwise the factor that they need gives the hardness.
  - equation: K = sigma_es^2*sin(phi)*(1/E_1 + 1/E_2)/1.4
    when: {wear_factor: elastic, given: [sigma_es, BHN]}
    given_wins: true
    text: The load-stress factor of these materials is
  - equation: K = c_k*(BHN/100)^2
    when: {wear_factor: steel-on-steel, given: [BHN]}
    units: {K: MPa}
    given_wins: true
    text: The load-stress factor for steel on steel is
  - id: wear-load
    equation: F_w = d_1*b*Q*K
    marks: 2
    text: The limiting load for wear is
  - id: wear
    limit: FS*F_d <= F_w
    check: true
    unless: {dynamic_load: velocity-factor}
    text: &wear The dynamic load must not pass the limiting load for wear,
    heading: Check for wear
    safe: &wear-safe The teeth are safe against wear.
    unsafe: &wear-unsafe The flanks may pit. Harden them, or use a wider face or a larger pinion.
  - id: wear
    limit: FS*F_d <= F_w
    check: true
    when: {dynamic_load: velocity-factor, given: &loads [P, T_1, T_2, F_t, F_d]}
    text: *wear
    heading: Check for wear
    safe: *wear-safe
    unsafe: *wear-unsafe
  # The books that use the velocity factor for wear rate a pair by the lower of its two strengths.
  - id: wear
    limit: FS*F_d <= F_w
    when: {dynamic_load: velocity-factor}
    unless: {given: *loads}
    text: *wear
    heading: Check for wear
    safe: *wear-safe
    unsafe: *wear-unsafe
  - id: least-factor
    equation: K_min = FS*F_d/(d_1*b*Q)
    unless: {given: [FS_w]}
    text: For the wear load to reach the dynamic load, the load-stress factor must be at least
  - id: least-factor-with-margin
    equation: K_min = FS_w*F_d/(d_1*b*Q)
    when: {given: [FS_w]}
    text: To give this factor of safety against wear, the load-stress factor must be at least
  # A hardness that is to be found is the one that the dynamic load needs. With no data for that load, it is the one that goes with K.
  - {equation: K_h = K_min, unless: {given: [K, F_w, sigma_es, BHN]}}
  - {equation: K_h = K_min, when: {given: [C, C_e, e, e_1, F_d], uses: [K]}, unless: {given: [F_w, sigma_es, BHN]}}
  - {equation: K_h = K_min, when: {given: [K]}, unless: {grade: unnamed, given: [F_w, sigma_es, BHN]}}
  - {equation: K_h = K_min, when: {dynamic_load: velocity-factor, given: [P, T_1, T_2, F_t], uses: [K]}, unless: {given: [F_w, sigma_es, BHN]}}
  - {equation: K_h = K, when: {given: [F_w]}, unless: {given: [sigma_es, BHN]}}
  - {equation: K_h = K, when: {given: [K], grade: unnamed}, unless: {dynamic_load: velocity-factor, given: [C, C_e, e, e_1, F_d, F_w, sigma_es, BHN]}}
  - {equation: K_h = K, when: {given: [K], grade: unnamed, dynamic_load: velocity-factor}, unless: {given: [P, T_1, T_2, F_t, F_d, F_w, sigma_es, BHN]}}
  - equation: K_h = sigma_es^2*sin(phi)*(1/E_1 + 1/E_2)/1.4
    when: {wear_factor: elastic}
    unless: {given: [sigma_es, BHN]}
    text: The load-stress factor depends on the surface endurance limit,
  - equation: K_min = sigma_es^2*sin(phi)*(1/E_1 + 1/E_2)/1.4
    when: {wear_factor: elastic, dynamic_load: buckingham, grade: unnamed, given: [sigma_es, BHN], uses: [K_min]}
    unless: {given: [C, C_e, e, e_1, F_d]}
    text: The load-stress factor depends on the surface endurance limit,
  - equation: K_h = c_k*(BHN/100)^2
    when: {wear_factor: steel-on-steel}
    unless: {given: [BHN]}
    units: {K_h: MPa}
    text: The load-stress factor for steel on steel is related to the hardness by
  - equation: sigma_es = c_h*BHN - 70
    when: {wear_factor: elastic}
    units: {sigma_es: MPa}
    given_wins: true
    text: The surface endurance limit of a steel is related to its hardness by
  - equation: sigma_es = c_h*BHN - 70
    when: {wear_factor: elastic, given: [sigma_es], uses: [BHN]}
    unless: {given: [BHN]}
    units: {sigma_es: MPa}
    text: The surface endurance limit of a steel is related to its hardness by
  - {equation: FS_b = F_b/F_d, when: {uses: [FS_b]}, unless: {given: [FS_b]}, text: The factor of safety against bending is}
  - {equation: FS_w = F_w/F_d, when: {uses: [FS_w]}, unless: {given: [FS_w]}, text: The factor of safety against wear is}
  # A stated factor is the least that will do, since a standard module or the other limit leaves more.
  - id: bending-margin
    limit: FS_b*F_d <= F_b
    when: {given: [FS_b]}
    text: The beam strength must cover the dynamic load with the factor of safety against bending,
    heading: Margin against bending
    safe: The teeth have the margin required against bending.
    unsafe: The margin against bending is too small. Use a larger module, a wider face or a stronger material.
  - id: wear-margin
    limit: FS_w*F_d <= F_w
    when: {given: [FS_w]}
    text: The limiting load for wear must cover the dynamic load with the factor of safety against wear,
    heading: Margin against wear
    safe: The teeth have the margin required against wear.
    unsafe: The margin against wear is too small. Harden the flanks, or use a wider face or a larger pinion.

  - {equation: p_c = pi*m, when: {uses: [p_c]}, text: The circular pitch is}
  - {id: addendum, equation: h_a = k_a*m, text: The addendum of a standard tooth is}
  - {id: dedendum, equation: h_f = k_f*m, text: The dedendum of a standard tooth is}
  - {equation: h = h_a + h_f, text: The whole depth is}
  - {equation: c = h_f - h_a, text: The clearance at the root is}
  - {id: pinion-outside, equation: d_a1 = d_1 + 2*h_a, text: The outside diameter of the pinion is}
  - {id: gear-outside, equation: d_a2 = d_2 + 2*h_a, text: The outside diameter of the gear is}
  - {id: pinion-root, equation: d_f1 = d_1 - 2*h_f, text: The root diameter of the pinion is}
  - {id: gear-root, equation: d_f2 = d_2 - 2*h_f, text: The root diameter of the gear is}

  - replaces: speed-range
    id: speed-range
    valid: v <= v_top
    when: {uses: [sigma_o, sigma_o1, sigma_o2, K_v]}
    unless: {given: [K_v, c_v], dynamic_load: velocity-factor}
    text: &too-fast The pitch-line velocity is {{ v.value }}, and the velocity factor used here holds only up to {{ right.value }}. Teeth that run so fast must be cut more accurately, and have another factor.
  - {id: speed-range, valid: v <= v_top, when: {dynamic_load: velocity-factor}, unless: {given: [K_v, c_v]}, text: *too-fast}
  - replaces: tooth-system
    id: tooth-system
    valid: abs(phi - phi_system) <= [0.5 deg]
    when: {uses: [sigma_o, sigma_o1, sigma_o2, sigma_en, y, y_1, y_2, Y, F_b, F_en]}
    unless: {given: [y, y_1, y_2, y_a, Y]}
    text: The pressure angle is {{ phi.value }}, but the form factor used here is that of {{ phi_system.value }} teeth. Take the form factor from a table for the right angle.
  - id: other-form
    valid: abs(phi - phi_system) <= [0.5 deg]
    when: {given: [y_1], uses_all: [sigma_o1, sigma_o2]}
    unless: {given: [y, y_2, y_a, Y]}
    text: &other-form The pressure angle is {{ phi.value }}, but one wheel's form factor is worked here as for {{ phi_system.value }} teeth. Take both form factors from a table for the right angle.
  - id: other-form
    valid: abs(phi - phi_system) <= [0.5 deg]
    when: {given: [y_2], uses_all: [sigma_o1, sigma_o2]}
    unless: {given: [y, y_1, y_a, Y]}
    text: *other-form
  - id: short-teeth
    valid: k_a >= 0.9
    when: {teeth: 20-full, given: [k_a], uses: [sigma_o, sigma_o1, sigma_o2, sigma_en, y, y_1, y_2, Y, F_b, F_en]}
    unless: {given: [y, y_1, y_2, y_a, Y]}
    text: An addendum of {{ k_a.value }} of the module is that of a stub tooth, but the form factor used here is for full-depth teeth.
  - id: long-teeth
    valid: k_a < 0.9
    when: {teeth: 20-stub, given: [k_a], uses: [sigma_o, sigma_o1, sigma_o2, sigma_en, y, y_1, y_2, Y, F_b, F_en]}
    unless: {given: [y, y_1, y_2, y_a, Y]}
    text: An addendum of {{ k_a.value }} of the module is that of a full-depth tooth, but the form factor used here is for stub teeth, which are stronger.
  - id: deformation-moduli
    valid: 0.75*C_e <= k_e/(1/E_1 + 1/E_2) <= 1.33*C_e
    when: {given: [C_e]}
    text: A deformation factor of {{ C_e.value }} for unit error does not go with moduli of {{ E_1.value }} and {{ E_2.value }}. Take the factor for these materials.
  - id: deformation-metal
    valid: C_e < [5000 MPa]
    when: {cut: non-metallic, given: [C_e]}
    unless: {given: [E_1, E_2]}
    text: A deformation factor of {{ C_e.value }} for unit error is that of two metal wheels, but the gear is non-metallic. Take the factor for these materials.
  # Endurance and wear are only checked, so a load or a factor of safety that Lewis's equation gives may be too great for them.
  # The solver itself warns of such a power or torque.
  - id: rated-for-wear
    valid: FS*F_d <= 1.005*F_w
    when: {uses: [F_t, F_d]}
    unless: {given: *loads, uses: [P, T_1, T_2]}
    text: This load is more than wear allows, so it is not a safe rating for the pair.
  - id: rated-for-wear
    valid: FS*F_d <= 1.005*F_w
    when: {uses: [FS], given: *loads}
    unless: {given: [FS]}
    text: The factor of safety of {{ FS.value }} does not hold against wear, for which it is lower.
  - id: rated-for-endurance
    valid: FS*F_d <= 1.005*F_en
    when: {uses: [F_t, F_d]}
    unless: {given: *loads, uses: [P, T_1, T_2]}
    text: This load is more than the endurance strength allows, so it is not a safe rating for the pair.
  - id: rated-for-endurance
    valid: FS*F_d <= 1.005*F_en
    when: {uses: [FS], given: *loads}
    unless: {given: [FS]}
    text: The factor of safety of {{ FS.value }} does not hold against fatigue under the dynamic load, for which it is lower.
  - warning: The gear is non-metallic, but the load-stress factor is worked as for steel on steel. Give `K` for these materials.
    if: BHN > 0
    when: {cut: non-metallic, wear_factor: steel-on-steel, uses: [BHN]}
    unless: {given: [K, c_k]}
  - id: steel-angle
    valid: abs(phi - [20 deg]) <= [0.5 deg]
    when: {wear_factor: steel-on-steel, uses: [BHN]}
    unless: {teeth: '14.5', given: [c_k]}
    text: The constant 0.16 in the load-stress factor is for 20° teeth, and these are of {{ phi.value }}. The constant goes as the sine of the pressure angle.
  - id: both-steel
    valid: min(E_1, E_2) >= [180 GPa]
    when: {wear_factor: steel-on-steel, uses: [BHN]}
    unless: {given: [c_k]}
    unit: GPa
    text: The load-stress factor used here is for steel on steel, and a wheel whose modulus is {{ left.value }} is not of steel. Work the factor from the moduli.
  - id: one-steel
    valid: max(E_1, E_2) >= [180 GPa]
    when: {wear_factor: elastic, uses: [BHN]}
    unless: {given: [c_h]}
    unit: GPa
    text: The rule that links hardness to the surface endurance limit is for steel, and with moduli of {{ left.value }} or less neither wheel is of steel. Take the limit from a table.
  - id: hardness
    exists: BHN <= 700
    text: Gear steels cannot be hardened to {{ BHN.value }} Brinell. Use a wider face or larger wheels, or cut the teeth more accurately.
  - id: smaller-wheel
    valid: i >= 0.999
    when: {drive: reducing, uses: [sigma_o, sigma_o1, sigma_en, y, F_b, F_en]}
    unless: {given: [sigma_o2, y, Y]}
    text: The speed ratio is {{ i.value }}, so wheel 2 is the smaller and has the weaker teeth, but the strength here is that of wheel 1. Work it as a drive that raises the speed.
  - id: pitch
    exists: abs(pi*m - p_c) <= 0.003*p_c
    unit: mm
    text: A module of {{ m.value }} misses the circular pitch of {{ p_c.value }} by {{ left.value }}. Teeth of that pitch do not have a standard module.
  - id: blank
    exists: abs(m*(z_1 + 2*k_a) - d_a1) <= 0.005*d_a1
    when: {given: [d_a1]}
    unit: mm
    text: With a module of {{ m.value }} the pinion misses its outside diameter of {{ d_a1.value }} by {{ left.value }}.

symmetries:
  # The same pair of wheels, numbered the other way round.
  - change: {z_1: z_2, z_2: z_1, N_1: N_1*z_1/z_2}
    when: {given: [sigma_o], uses_all: [z_1, z_2]}
    unless: {given: [i, N_2, d_1, d_2, T_1, T_2, y_1, y_2, sigma_o1, sigma_o2]}
    keeps: [m, b, P, F_t, F_b, F_w]
