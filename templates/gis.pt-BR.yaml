# The words of study.kmz in Brazilian Portuguese. They are plain text: the writer escapes them.
gis.folder.proposed: Estação proposta
gis.folder.interfered: Vizinhas com interferência
gis.folder.inconclusive: Vizinhas sem conclusão
gis.folder.protected: Vizinhas que atendem em todos os pontos
gis.folder.clear: Vizinhas que dispensam pontos de teste
gis.folder.caused: Pontos de interferência causada
gis.folder.received: Pontos de interferência recebida

gis.standIn.mark: relevo substituto, não protocolar
gis.standIn.note: O relevo usado é um substituto dos dados reais. Este estudo não serve para protocolo.
gis.rules: Pacote de regras
gis.legend: Legenda
gis.legend.text: Triângulos são estações. Um círculo verde é um ponto que atende; um X vermelho, um ponto que não atende.
gis.verdict: Conclusão
gis.verdict.viable: Viável
gis.verdict.viableSecondaryOnly: Viável apenas em caráter secundário
gis.verdict.inconclusive: Inconclusivo
gis.verdict.notViable: Inviável

gis.station: Estação
gis.channel: canal
gis.id: Identificador no plano
gis.entity: Entidade
gis.service: Serviço
gis.character: Caráter
gis.character.primary: Primário
gis.character.secondary: Secundário
gis.frequency: Frequência central
gis.class: Classe
gis.erp: ERP máxima
gis.ground: Cota do terreno
gis.antennaHeight: Altura da antena (HCI)
gis.antennaHeightAssumed: Altura da antena (HCI), presumida
gis.distance: Distância à estação proposta
gis.worstMargin: Pior margem
gis.outcome: Resultado
gis.outcome.interfered: Há interferência
gis.outcome.inconclusive: Não foi possível concluir
gis.outcome.protected: Todos os pontos atendem
gis.outcome.clear: Dispensa pontos de teste

gis.contour.protected: Contorno protegido
gis.contour.interferingCoChannel: Contorno interferente cocanal
gis.contour.interferingAdjacent: Contorno interferente de canal adjacente
gis.contour.service: Contorno de serviço
gis.shortestRadial: Menor radial
gis.longestRadial: Maior radial

gis.point.passes: atende
gis.point.fails: não atende
gis.place: Posição
gis.place.contour: Sobre o contorno protegido
gis.place.urban: Dentro do contorno protegido
gis.wantedStation: Estação desejada
gis.interferer: Estação interferente
gis.pathLength: Distância à interferente
gis.wantedField: Campo desejado
gis.protectionRatio: Relação de proteção
gis.limit: Campo interferente admissível
gis.interferingField: Campo interferente
gis.margin: Margem
