# Single words. A key such as Verdict.Viable names a value of the result.
# Each sentence is Liquid. Inside double quotes, \_ is a space that does not break.
"yes": Sim
"no": Não
compass.north: "N"
compass.south: S
compass.east: L
compass.west: O
point.passes: Atende
point.fails: Não atende
signal.interfering: Interferente
signal.wanted: Desejado

Verdict.Viable: Viável
Verdict.ViableSecondaryOnly: Viável apenas em caráter secundário
Verdict.Inconclusive: Inconclusivo
Verdict.NotViable: Inviável
Outcome.Interfered: Interferência
Outcome.Inconclusive: Inconclusivo
Outcome.Protected: Protegida
Outcome.Clear: Livre
Direction.Caused: Causada
Direction.Received: Recebida
PointKind.Contour: Contorno
PointKind.Urban: Urbano
ChannelRelation.CoChannel: Cocanal
ChannelRelation.Adjacent: Adjacente
Character.Primary: Primário
Character.Secondary: Secundário
Technology.Digital: Digital
Technology.Analog: Analógica
StationClass.C: C
StationClass.B: B
StationClass.A: A
StationClass.E: Especial
ContourKind.Protected: Protegido
ContourKind.InterferingCoChannel: Interferente cocanal
ContourKind.InterferingAdjacent: Interferente adjacente
ContourKind.Service: Serviço
RuleStatus.Confirmed: Confirmado
RuleStatus.Unconfirmed: Não confirmado
RuleStatus.Adopted: Adotado
SourceRole.Request: Pedido
SourceRole.Rules: Regras
SourceRole.Plan: Plano
SourceRole.Terrain: Relevo
SourceRole.Antenna: Antena
SourceRole.Population: População
SourceRole.Water: Corpos d’água
SourceRole.Territory: Território
SourceRole.Municipalities: Municípios
SourceRole.LandCover: Cobertura do solo
SourceRole.Curves: Curvas
SkipCause.NotTelevision: Não é televisão
SkipCause.Repeat: Linha repetida
SkipCause.Channel: Canal ausente ou inválido
SkipCause.Location: Coordenadas ausentes ou inválidas
SkipCause.Power: Sem classe nem ERP válidas
SkipCause.Other: Outro erro de leitura

PathCase.FreeSpace: Espaço livre
PathCase.PlaneEarth: Terra plana
PathCase.Grazing: Incidência rasante
PathCase.SmoothEarth: Terra esférica
PathCase.Obstacles: Difração em obstáculos
PathCase.ObstacleNearEnd: Obstáculo junto a um extremo
LossTermKind.Obstacles: Obstáculos
LossTermKind.PlaneEarth: Terra plana
LossTermKind.Grazing: Incidência rasante
LossTermKind.EarthCurve: Curvatura da Terra
LossTermKind.TransmitterHeightGain: Ganho de altura, transmissão
LossTermKind.ReceiverHeightGain: Ganho de altura, recepção
LossTermKind.NearEnd: Obstáculo junto a um extremo
LossTermKind.HnmtCorrection: Correção de HNMT
LossTermKind.FreeSpaceFloor: "Ajuste ao mínimo de 0\_dB"
PlaneConstruction.OneBase: pela base de uma antena
PlaneConstruction.OnePoint: por um ponto de obstrução
PlaneConstruction.TwoPoints: por dois pontos de obstrução
PlaneConstruction.BothBases: pelas bases das antenas
CheckKind.Class: Classe
CheckKind.CoLocation: Colocalização
CheckKind.ComplementaryReach: Estação complementar
CheckKind.GuardInterval: Intervalo de guarda
CheckKind.Reserve: Estação reserva
CheckKind.Coverage: Cobertura urbana
CheckOutcome.Passed: Atende
CheckOutcome.Failed: Não atende
CheckOutcome.Undecided: Indefinido
CheckOutcome.NotMade: Não verificado
Waiver.OutsideUrbanAreas: Não urbano
Waiver.SameProgramme: Mesma entidade
Waiver.ReceiverDirectivity: Diretividade
Polarisation.Horizontal: Horizontal
Polarisation.Circular: Circular
Polarisation.Elliptical: Elíptica
StationCategory.Main: Principal
StationCategory.Complementary: Complementar
StationCategory.Reserve: Reserva
CellClass.Covered: Coberto
CellClass.InterferenceLimited: Limitado por interferência
CellClass.EchoLimited: Limitado por eco
CellClass.BelowThreshold: Abaixo do limiar
CellClass.NoData: Sem dados de relevo
waiverMark.OutsideUrbanAreas: R
waiverMark.SameProgramme: P
waiverMark.ReceiverDirectivity: D
