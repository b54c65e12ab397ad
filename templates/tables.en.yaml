# Titles, sheet names, headings and labels of the tables that the PDF and the workbook share.
table.summary: Summary of the study
table.station: The proposed station
table.transmitter: Transmitter chain
table.classification: Classification
table.rules: Rule values used
table.radials: HNMT, ERP and distances by radial
table.contours: Contours of the proposed station
table.neighbours: The neighbouring stations
table.tests: Protection in both directions
table.points: Interfering field and margin at each point
table.paths: Geometry and loss terms of each path
table.obstacles: Obstacles of each path
table.cases: Cases of added loss
table.files: Input files
table.terrain: Terrain files
table.doubtful: Unread rows of the plan that may be neighbours
table.checks: Requirements besides protection
table.antenna: Antenna
table.limits: Limits of ERP by azimuth
table.members: Complementary and reserve stations
table.alteration: Protected contour before and after the alteration
table.before: The station of the plan that is altered
table.erpRatios: Ratio of the ERPs of co-located stations
table.coverage: Urban coverage of the municipality
table.harms: Interference over the area, pair by pair
table.classes: Area and residents inside each protected contour
table.municipalities: Area and residents by municipality
table.ceilings: Highest ERP per azimuth that harms nobody

sheet.summary: Summary
sheet.station: Station
sheet.rules: Rules
sheet.radials: Radials
sheet.contours: Contours
sheet.neighbours: Neighbours
sheet.tests: Protection
sheet.points: Points
sheet.paths: Paths
sheet.obstacles: Obstacles
sheet.files: Sources
sheet.terrain: Terrain
sheet.doubtful: Unread rows
sheet.checks: Requirements
sheet.antenna: Antenna
sheet.limits: ERP limits
sheet.members: Station set
sheet.alteration: Alteration
sheet.erpRatios: Co-located
sheet.coverage: Urban coverage
sheet.harms: Area by pair
sheet.classes: Area by station
sheet.municipalities: Area by municipality
sheet.ceilings: ERP reduction

group.caused: Caused
group.received: Received
group.otherContours: Other contours
group.wantedPath: Wanted path
group.second: By P.1812
group.area: Area (km²)
group.residents: Residents

column.addedLoss: Added loss
column.alpha: α
column.alphaHeld: α held
column.antennaHeight: HCI
column.azimuth: Azimuth
column.case: Case
column.cause: Cause
column.cell: Cell
column.channel: Channel
column.character: Character
column.citation: Citation
column.class: Class
column.clearance: Least clearance / R
column.condition: Condition
column.contour: Contour
column.curve: Curve
column.direction: Interference
column.distance: Distance
column.entity: Licensee
column.erp: ERP
column.field: Interf. field
column.file: File
column.freeSpace: Free space
column.frequency: Frequency
column.fresnel: Fresnel radius R
column.ground: Ground
column.heightAboveRay: Height above the ray H
column.heightAssumed: HCI assumed
column.hnmt: HNMT
column.id: Id
column.interferingKm: Interf. cont.
column.item: Item
column.kind: Kind
column.latitude: Latitude
column.level: Field
column.limit: Limit
column.longest: Longest radial
column.longitude: Longitude
column.loss: Loss
column.lossRule: Added loss Am (dB)
column.margin: Margin
column.meanFresnel: Mean R
column.model: Method
column.municipality: Municipality
column.number: No.
column.obstacle: Obstacle
column.outcome: Outcome
column.overlap: Overlap
column.parameter: Parameter
column.plane: Equivalent plane
column.planeReceiver: h₂ above the plane
column.planeTransmitter: h₁ above the plane
column.point: Point
column.protected: Protected contour
column.protectedKm: Prot. cont.
column.ratio: Protection ratio
column.rayFrom: Start of its ray
column.rayTo: End of its ray
column.readerMessage: Reader's message
column.receiverHeight: Receiving antenna
column.relation: Channel relation
column.role: Role
column.roughness: Roughness Δh
column.row: Line
column.ruleKey: Key in the pack
column.service: Service
column.sha256: SHA-256
column.shortest: Shortest radial
column.signal: Signal
column.station: Station (channel)
column.status: Status
column.technology: Technology
column.topRadius: Radius of the top r
column.transmitterHeight: Transmitting antenna
column.uf: UF
column.unit: Unit
column.unjudged: Why not judged in full
column.value: Value
column.voids: Voids
column.wanted: Wanted field
column.worstMargin: Worst margin
column.check: Requirement
column.detail: Finding
column.fromAzimuth: From azimuth
column.toAzimuth: To azimuth
column.member: Station of the set
column.delay: Delay
column.before: Before
column.after: After
column.wantedErp: Wanted ERP
column.interferingErp: Interfering ERP
column.existingExcess: Existing excess
column.waivers: "Waiver?"
column.censusArea: Census area
column.category: Category
column.country: Country
column.planStatus: Status in the plan
column.pending: Pending
column.Covered: Covered
column.InterferenceLimited: Interfered
column.EchoLimited: Echo
column.BelowThreshold: Below threshold
column.NoData: No data
column.urban: Urban, in all
column.inside: Inside the contour
column.covered: Covered
column.ofAll: Share of all
column.ofInside: Share of inside
column.ruleMargin: Worst margin by the rule
column.harmedArea: Area harmed
column.harmedResidents: Residents harmed
column.harmedShare: Share harmed
column.protectedArea: Protected area of
column.censusShare: With census
column.municipalityCode: IBGE code
column.disputed: Other side of the limit
column.waiverGrounds: Grounds for a waiver
column.allowedErp: ERP allowed
column.reduction: Reduction
column.setBy: Set by

fact.study: Study
fact.verdict: Verdict
fact.worstMargin: Worst margin
fact.worstCausedMargin: Worst margin caused
fact.formulas: Formulas
fact.reason: Reason
fact.warning: Warning
fact.assumption: Assumption
fact.rules: Rule pack
fact.rulesNote: Note on the rule pack
fact.planStations: Stations read from the plan
fact.planRowsSkipped: Rows of the plan skipped
fact.reach: Reach of the search for neighbours
fact.product: Program
fact.engineer: Responsible engineer
fact.crea: CREA registration
fact.art: ART number
fact.municipality: Municipality
fact.uf: State (UF)
fact.entity: Licensee
fact.service: Service
fact.technology: Technology
fact.character: Character
fact.channel: Channel
fact.frequency: Centre frequency
fact.latitude: Latitude
fact.longitude: Longitude
fact.coordinates: Coordinates (SIRGAS 2000)
fact.ground: Ground above sea level
fact.antennaHeight: Antenna centre above ground, HCI
fact.antennaHeightAssumed: Antenna centre above ground, HCI, assumed
fact.erp: Greatest ERP
fact.power: Transmitter power
fact.gain: Antenna gain
fact.lineLength: Line length
fact.lineAttenuation: Line attenuation
fact.otherLosses: Other losses
fact.totalLoss: Total losses
fact.class: Class
fact.longest: Longest protected radial
fact.longestAzimuth: Azimuth of that radial
fact.classLimit: Limit of the class
fact.classErp: Class ERP at the reference HNMT
fact.pattern: Pattern
fact.antennaAzimuth: Azimuth of the pattern's zero
fact.electricalTilt: Electrical tilt, downward
fact.mechanicalTilt: Mechanical tilt, downward
fact.polarisation: Polarisation
fact.horizontalErp: Greatest ERP, horizontal polarisation
fact.verticalErp: Greatest ERP, vertical polarisation
workbook.formulas: Fields, limits and margins are formulas, and follow any edit. The verdict, each neighbour's outcome and each point's added loss are the study's, and are not recomputed.
station.byClass: Set by the class, radial by radial
