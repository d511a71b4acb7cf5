before: ['the ']
after: ["'s time zone", "'s timezone", "'s time", ' local time', ' time zone', ' timezone', ' time']
own: [my, local, here, my local, my own, my location]
ordinary:
  [
    my,

    local,
    here,
    my local,
    my own,
    et,
    ct,
    mt,
    pt,
    eastern,
    central,
    mountain,
    pacific,
    atlantic,
    east coast,
    west coast,
    british,
    indian,
    hawaiian,
    universal,
    zulu,
    cat,
    eat,
    wat,
    ict,
    gst,
    adt,
    hst,
    sgt,
  ]

# A later entry wins over an earlier one.
zones:
  - { zone: UTC, names: [universal, coordinated universal, zulu], exact: { UTC: 0 } }
  - { zone: Etc/GMT, exact: { GMT: 0, Greenwich Mean: 0 } }
  - zone: America/New_York
    names: [et, eastern, us eastern, east coast]
    exact: { EST: -5, Eastern Standard: -5, EDT: -4, Eastern Daylight: -4 }
  - zone: America/Chicago
    names: [ct, central, us central]
    exact: { CST: -6, Central Standard: -6, CDT: -5, Central Daylight: -5 }
  - zone: America/Denver
    names: [mt, mountain, us mountain]
    exact: { MST: -7, Mountain Standard: -7, MDT: -6, Mountain Daylight: -6 }
  - zone: America/Los_Angeles
    names: [pt, pacific, us pacific, west coast, pacific coast]
    exact: { PST: -8, Pacific Standard: -8, PDT: -7, Pacific Daylight: -7 }
  - { zone: America/Anchorage, exact: { AKST: -9, Alaska Standard: -9, AKDT: -8 } }
  - { zone: Pacific/Honolulu, names: [hawaiian, hawaii standard], exact: { HST: -10 } }
  - { zone: America/Halifax, names: [atlantic], exact: { AST: -4, Atlantic Standard: -4, ADT: -3 } }
  - { zone: America/St_Johns, exact: { NST: -3.5, NDT: -2.5 } }
  - { zone: America/Sao_Paulo, exact: { BRT: -3 } }
  - { zone: Europe/London, names: [british], exact: { BST: 1, British Summer: 1 } }
  - zone: Europe/Paris
    names: [central european, central europe]
    exact: { CET: 1, Central European Standard: 1, CEST: 2, Central European Summer: 2 }
  - { zone: Europe/Athens, names: [eastern european], exact: { EET: 2, EEST: 3 } }
  - { zone: Europe/Moscow, exact: { MSK: 3 } }
  - { zone: Africa/Lagos, names: [west africa], exact: { WAT: 1 } }
  - { zone: Africa/Maputo, names: [central africa], exact: { CAT: 2 } }
  - { zone: Africa/Nairobi, names: [east africa], exact: { EAT: 3 } }
  - { zone: Africa/Johannesburg, exact: { SAST: 2 } }
  - { zone: Asia/Dubai, names: [gulf standard], exact: { GST: 4 } }
  - { zone: Asia/Karachi, names: [pakistan standard], exact: { PKT: 5 } }
  - { zone: Asia/Kolkata, names: [indian, indian standard, india standard], exact: { IST: 5.5 } }
  - { zone: Asia/Bangkok, names: [indochina], exact: { ICT: 7 } }
  - { zone: Asia/Jakarta, exact: { WIB: 7 } }
  - { zone: Asia/Shanghai, names: [china standard] }
  - { zone: Asia/Singapore, exact: { SGT: 8 } }
  - { zone: Asia/Hong_Kong, exact: { HKT: 8 } }
  - { zone: Asia/Manila, names: [philippine], exact: { PHT: 8 } }
  - { zone: Asia/Tokyo, names: [japan standard], exact: { JST: 9 } }
  - { zone: Asia/Seoul, names: [korea standard, korean standard], exact: { KST: 9 } }
  - { zone: Australia/Perth, exact: { AWST: 8 } }
  - { zone: Australia/Adelaide, exact: { ACST: 9.5, ACDT: 10.5 } }
  - zone: Australia/Sydney
    names: [aet, australian eastern]
    exact: { AEST: 10, Australian Eastern Standard: 10, AEDT: 11, Australian Eastern Daylight: 11 }
  - { zone: Pacific/Auckland, names: [nzt], exact: { NZST: 12, NZDT: 13 } }
  # Abbreviations that mean something else at home.
  - { country: IE, zone: Europe/Dublin, exact: { IST: 1 } }
  - { country: IL, zone: Asia/Jerusalem, exact: { IST: 2 } }
  - { country: CN, zone: Asia/Shanghai, exact: { CST: 8 } }
  - { country: TW, zone: Asia/Taipei, exact: { CST: 8 } }
  - { country: BD, zone: Asia/Dhaka, exact: { BST: 6 } }
  - { country: SA, zone: Asia/Riyadh, exact: { AST: 3 } }
  - { country: PH, zone: Asia/Manila, exact: { PST: 8 } }
