// What a reading of WordNet 3.1 found to be false, dated or demeaning, where no rule can tell. A synset is named by
// its part of speech and its offset. The lists and the definitions are model-written.

const setOf = (text: string): Set<string> => new Set(text.trim().split(/\s+/));

const span = (kind: string, from: number, to: number): string =>
  `the geological ${kind} from about ${from} to ${to} million years ago`;

/** Senses that are too often looked up to do without. Their examples go with the old definitions. */
// prettier-ignore
export const REWRITTEN: Record<string, string> = {
  // Science and the world
  n09416900: '(astronomy) any of the eight large bodies that orbit the sun: Mercury, Venus, Earth, Mars, Jupiter, Saturn, Uranus and Neptune',
  n09404392: '(astronomy) a planet whose orbit lies beyond the asteroid belt: Jupiter, Saturn, Uranus or Neptune',
  n09418792: 'a dwarf planet that orbits the sun beyond Neptune; until 2006 it was counted as a planet',
  n09356077: 'the largest and deepest of the Great Lakes of North America',
  n02984780: 'a device in an exhaust that turns harmful gases into less harmful ones',
  n13683925: 'the currency of most members of the European Union, introduced in 1999',
  n15161099: 'one of the periods of seven days that a calendar is divided into, from Monday or Sunday',
  n06986787: 'the main language of Iran, also spoken in Afghanistan and Tajikistan',
  n06986270: 'a branch of the Indo-European languages that includes Persian, Pashto and Kurdish',
  n02763860: 'a rifle that goes on firing while its trigger is held',
  n00305175: 'gliding under a canopy, either towed by a boat (parasailing) or freely (paragliding)',
  // Geological time, whose dates have all been measured again
  n15149313: 'the geological era of the last 66 million years',
  n15149497: 'the geological period of the last 2.6 million years',
  n15149665: 'the geological epoch of the last 11,700 years',
  n15149816: 'the geological epoch of the ice ages, from about 2.6 million to 11,700 years ago',
  n15257202: 'the Old Stone Age, from the first stone tools until the end of the last ice age',
  n15150049: span('period', 66, 2.6), n15150275: span('epoch', 5.3, 2.6),
  n15150471: span('epoch', 23, 5.3), n15150631: span('epoch', 34, 23),
  n15150797: span('epoch', 56, 34), n15150952: span('epoch', 66, 56),
  n15151127: span('era', 252, 66), n15151313: span('period', 145, 66),
  n15151547: span('period', 201, 145), n15151702: span('period', 252, 201),
  n15151883: span('era', 539, 252), n15152117: span('period', 299, 252),
  n15152259: span('period', 359, 299), n15152459: span('subperiod', 323, 299),
  n15152681: span('subperiod', 359, 323), n15152934: span('period', 419, 359),
  n15153152: span('period', 443, 419), n15153315: span('period', 485, 443),
  n15153501: span('period', 539, 485),
  // Health and disability
  n05905605: 'a lifelong developmental condition that shapes how a person communicates, relates to others and experiences the world',
  n14107773: 'a former diagnosis, now part of autism, for people with no delay in language or learning',
  n14079762: 'a developmental condition marked by lasting difficulty with attention, restlessness or impulsiveness',
  n14183105: 'a genetic condition caused by an extra copy of chromosome 21, which affects physical development and learning',
  n14123125: 'a learning difficulty that mainly affects reading and spelling',
  n14253394: 'a long-term disease in which the immune system attacks the body’s own skin, joints or organs',
  n14151264: 'the late stage of an untreated HIV infection, in which the immune system is badly damaged',
  n07962874: 'people with disabilities, as a group',
  n10217144: 'a very foolish or stupid person',
  n05654771: 'extreme foolishness',
  n05654860: 'extreme foolishness',
  n14416843: 'a former diagnosis for emotional outbursts or bodily symptoms that had no known physical cause',
  // Sex and gender
  a02608655: 'having a gender identity that differs from the sex assigned at birth',
  n10745370: 'an older term for a transgender person, especially one who has had medical treatment to transition',
  n10745683: 'a person who wears clothes that are usually associated with another gender',
  n00858789: 'sexual or romantic attraction to more than one gender',
  a01205819: 'sexually or romantically attracted to more than one gender',
  n09876413: 'a person who is attracted to more than one gender',
  a02143325: 'not involving sex; (of a person) feeling little or no sexual attraction',
  n05015269: 'the lack of sexual attraction to others; (biology) the lack of sex or sex organs',
  n10191752: 'a living thing that has both male and female sex characteristics; of people, the word is ‘intersex’',
  n10274662: 'a woman who is sexually or romantically attracted to women',
  a01479632: '(of a man, often disapproving) having traits that are thought of as feminine',
  n04694284: 'the quality of being sexually attractive',
  n01158380: 'prejudice or discrimination on the grounds of sex, especially against women',
  n08402448: 'a private meeting, especially between lovers',
  n00739670: 'getting sexual pleasure from secretly watching others',
  n10213586: 'a married man, in relation to his spouse',
  n10800308: 'a married woman, in relation to her spouse',
  n10655886: '(dated, often disapproving) an unmarried woman, especially an older one',
  n09984664: 'a woman who flirts',
  n09862211: '(dated) a child whose parents were not married to each other',
  // Peoples
  n10572830: '(historical) a member of a people that others looked down on as wild or foreign',
  n07984596: 'any of the groups into which societies divide people by ancestry or by looks, such as skin color',
  n00851398: '(dated, often racist) marriage or parenthood between people who are regarded as of different races',
  n10173755: 'a member of the Roma, a people of South Asian origin who live mainly in Europe; many find the name ‘Gypsy’ offensive',
  n10083442: 'a member of an Indigenous people of the Arctic, such as the Inuit or Yupik; many find the name ‘Eskimo’ offensive',
  n09739429: 'a member of the Sami, an Indigenous people of northern Scandinavia, Finland and the Kola Peninsula',
  n02850112: 'dark makeup worn to caricature a Black person, now widely seen as racist',
  n08206301: 'a former kind of variety show in which performers in blackface caricatured Black people',
  n01135030: 'the racist idea, used to justify empires, that white people had a duty to rule others',
  n10183045: 'a warrior who takes the heads of enemies as trophies',
  n09568884: 'a mischievous god or spirit in the folklore of many peoples',
  a00829356: '(dated; offensive when used of people) of or from East Asia',
};

/** Senses that are no longer true, or that state a prejudice or a discarded theory as a fact. */
export const DATED: Set<string> = setOf(`
  n09452098 n08287583 n13685667 n13702486 n13708242 n13730387 n14683973 n14684101 n14684231 n14684362 n14684493
  n09751461 n09753139 n06983047 n06985416 n08337853 n08300787 n09718596 a02973233 n11292405 n14567013
  n00692901 n10745529 n00858904 n00859159 a02609070 a02608907 a01482214 n10507295 n14491751 a01482816 a02142551
  n05654380 n05654673 n10217399 n14575414 n14417121 a01601822 a01910775 a00153123 a00153272 n09650650 n00272967
`);

/** Senses that demean people for their sex, race, faith, body, mind or sexuality, and that WordNet does not mark. */
export const DEMEANING: Set<string> = setOf(`
  n10133978 n09851681 n09851816 n09895129 n09919605 n10008583 n10175045 n10290080 n10388323 n10785928 n10822886
  n10823067 n09874114 n09792353 n10628714 n10388497 n10002403 n10606944 n10299661 n08261816 n01224822
  n10300295 n10682754 a02433489 a01649409
  n09950086 n10472308 n10622786 n10640876 n09952782 n10134245
  n09659834 n09659949 n09660102 n10348407 a03099143 a03099367 a00244035 n09642482 n09636589
  n10533531 n10166641 n10186219 n09701369 n10417091 n09630238 v02580147 n10793195 v02744996
  n09998419 n10649455 a02557483 n10362098 a00685445 a01846281 a01846588 n07965557 n05654063 n10101915
  n09853256 n09995813 n10388113
`);

/** Words that are known mainly as slurs or obscenities, whatever their senses say. */
export const RUDE: Set<string> = setOf(`
  bitch coon gook queer retard retarded slut whore negro negroid negress midget mongolism mongolianism harelip
  hottentot tribade gypsy gipsy
`);

/** Everyday words that would pass for rude, because `cuss` lists them or WordNet puts a slur first. */
export const INNOCENT: Set<string> = setOf(`
  barf beanbag bong bung butterball clansman clanswoman cockfight cop cracker cumquat diddle dike dink dipstick dong
  faeces flange geezer guinea hadji haji hajji hobo hustler jigger kumquat kwa madhouse mongrel muncher niggle niggling
  nip nudger paddy pansy peewee pollock reefer scallywag screw sexed shag shrew shrimp smut snatch spitter spreadeagle
  spunky squinty stringer taco triplex tuckahoe vixen whop
`);

/** Words that are explained to one who asks, but never offered as another way to say something. */
export const NOT_OFFERED: Set<string> = setOf(`
  eskimo esquimau lapp lapplander homo mohammedan muhammadan muhammedan mohammedanism moslem oriental colored
  coloured cretin cretinous changeling cripple crippled spastic handicapped deaf-mute half-breed half-caste niggard
  niggardly niggardliness niggardness transgendered transvestite transsexual transexual hermaphrodite homophile gay
  sissy spinster pygmy pigmy gyp gip jew welsh welch
`);

/** Words that are looked up today for a sense that WordNet lacks or buries. */
export const OVERTAKEN: Set<string> = setOf(`
  abysmal aura avatar based beta boomer bot cap capping catfish catfishing chad cis clout cob cop cringe dank despite
  digitally drip emo epiphany except fam flex gaslight gaslighting gay gee ghosted ghosting giveaway goat grooming
  hookup lit lucifer mewing mid pix queer resilience resiliency router salty sidearm sigma simp slay snatched snowbird
  spoiler stan startup streaming sus swag trans troll trolling tweet twitter vintage viral wedgie woke
`);
