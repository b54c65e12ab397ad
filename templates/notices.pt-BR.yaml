# Reasons, assumptions and warnings. `stations` is a worded list, and `stationCount` its length.
# Each sentence is Liquid. Inside double quotes, \_ is a space that does not break.
NoticeCode.InterferenceCaused: "A estação proposta interfere em {{ stations }}: {{ failing }} de {{ tested }} pontos {% if failing == 1 %}não atende{% else %}não atendem{% endif %} à relação de proteção, com pior margem de {{ worstMarginDb | margin }}\_dB."
NoticeCode.InterferenceReceived: "A estação proposta sofre interferência de {{ stations }}: {{ failing }} de {{ tested }} pontos {% if failing == 1 %}não atende{% else %}não atendem{% endif %} à relação de proteção, com pior margem de {{ worstMarginDb | margin }}\_dB."
NoticeCode.NeighbourOffTerrain: Faltam dados de relevo ({{ tiles }}) para concluir a análise de {{ stations }}.
NoticeCode.NeighbourOnVoid: "Uma lacuna nos dados de relevo (latitude {{ latitude | number: 4 }}°, longitude {{ longitude | number: 4 }}°) impede concluir a análise de {{ stations }}."
NoticeCode.NeighbourOutsideRules: O pacote de regras não traz valores para o canal, a tecnologia ou a classe de {{ stations }}, o que impede a análise.
NoticeCode.BeyondLargestClass: "O contorno protegido chega a {{ longestKm | number: 2 }}\_km no azimute {{ azimuthDeg | number }}° e excede o limite de {{ limitKm | number: 2 }}\_km da maior classe."
NoticeCode.BeyondAskedClass: "A estação se enquadra na classe {{ class }}, e não na classe {{ askedClass }} solicitada: o contorno protegido chega a {{ longestKm | number: 2 }}\_km, para um limite de {{ limitKm | number: 2 }}\_km."
NoticeCode.NoNeighbours: "O plano não tem estação cocanal ou em canal adjacente ao alcance da proposta (busca até {{ reachKm | number: 0 }}\_km)."
NoticeCode.NeighboursClear: "{% if count == 1 %}Uma estação vizinha dispensa{% else %}{{ count }} estações vizinhas dispensam{% endif %} o cálculo ponto a ponto."
NoticeCode.NeighboursProtected: "Todos os pontos atendem à relação de proteção para {{ stations }}, com pior margem de {{ worstMarginDb | margin }}\_dB."
NoticeCode.SecondaryAcceptsInterference: O pedido é em caráter secundário, sem direito a proteção; a interferência recebida não o inviabiliza.
NoticeCode.ClassOnly: "Na falta da ERP, adotou-se o pior caso da classe: o contorno protegido é o círculo da classe, o interferente é o da ERP da classe com HNMT de {{ referenceHnmtM | number }}\_m, e a ERP de cada radial é a que alcança a distância da classe. Aplica-se a: {{ stations }}."
NoticeCode.AntennaHeightAssumed: "Na falta da altura da antena, adotaram-se {{ heightM | number }}\_m. Aplica-se a: {{ stations }}."
NoticeCode.ServiceAssumed: "Na falta do serviço, considerou-se a estação digital nos canais 7 a 51 e analógica nos demais. Aplica-se a: {{ stations }}."
NoticeCode.CharacterAssumed: "Na falta do caráter, considerou-se a estação primária. Aplica-se a: {{ stations }}."
NoticeCode.Omnidirectional: "Na falta do diagrama de radiação, adotou-se a mesma ERP em todas as direções. Aplica-se a: {{ stations }}."
NoticeCode.HnmtRaised: "Nas radiais com HNMT inferior a {{ heightM | number }}\_m, as curvas foram lidas nessa altura mínima. Aplica-se a: {{ stations }}."
NoticeCode.SecondaryUnprotected: "Estações em caráter secundário não têm direito a proteção. Aplica-se a: {{ stations }}."
NoticeCode.UrbanPointsAroundStation: "Na falta de dados de população, os pontos urbanos foram tomados a {{ radiusKm | number }}\_km da estação protegida."
NoticeCode.ObstacleGraphReplaced: O gráfico de atenuação por obstáculo da Norma N002/91 foi substituído pela fórmula do obstáculo arredondado da Recomendação UIT-R P.526.
NoticeCode.HnmtCorrectionZero: "A correção em função da HNMT, que a Norma N002/91 dá em gráfico, foi tomada como 0\_dB."
NoticeCode.ShortPathRoughness: "Nos percursos com menos de 10\_km, a rugosidade Δh foi medida no percurso inteiro."
NoticeCode.ReachBounded: "Mesmo sem dados de relevo, não há sobreposição de contornos com HNMT de até {{ hnmtM | number }}\_m. Aplica-se a: {{ stations }}."
NoticeCode.LandCurves: Todos os contornos vêm das curvas terrestres da Recomendação UIT-R P.1546, calculadas por suas equações.
NoticeCode.VoidsFilled: Os arquivos de relevo têm lacunas ({{ count }} no total); as pequenas foram preenchidas a partir das amostras vizinhas.
NoticeCode.StandInTerrain: O relevo usado é fictício. Os resultados servem apenas para demonstração, e o estudo não pode ser protocolado.
NoticeCode.UnconfirmedRules: O estudo usa {% if count == 1 %}um valor normativo não confirmado{% else %}{{ count }} valores normativos não confirmados{% endif %}. Confira o texto oficial antes de assinar.
NoticeCode.SkippedRowsMayMatter: "{% if count == 1 %}Uma linha do plano não pôde ser lida e pode ser uma estação vizinha{% else %}{{ count }} linhas do plano não puderam ser lidas e podem ser estações vizinhas{% endif %} ({% if count == 1 %}linha{% else %}linhas{% endif %} {{ rows }})."
NoticeCode.CurvatureHeld: O fator de curvatura α de alguns obstáculos foi limitado a {{ alpha | number }}, o que reduz a atenuação, em percursos do estudo com {{ stations }}.
NoticeCode.InterfererInside: No estudo com {{ stations }}, uma das estações fica dentro do contorno protegido da outra, que por isso foi verificado em toda a volta.
NoticeCode.GroundDiffers: "A cota informada para a base da torre ({{ groundM | number: 1 }}\_m) difere da cota dos dados de relevo ({{ terrainM | number: 1 }}\_m). Confira a cota e as coordenadas."
NoticeCode.SecondaryMustYield: "{{ stations }}, em caráter secundário, {% if stationCount == 1 %}interfere na estação proposta e teria{% else %}interferem na estação proposta e teriam{% endif %} de se adequar a ela."
list.and: "{{ first }} e {{ last }}"
list.more: "{{ first }} e outras {{ count }}"
station.proposed: estação proposta
