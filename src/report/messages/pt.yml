# Brazilian Portuguese. A model wrote it; docs/languages.md says how to correct it.
# The student is "você". Decimals keep Python's point.
#
#   array        array            feedback     feedback            placeholder  código provisório
#   bonus        bônus            grade        nota                raise        levantar
#   budget       limite           indentation  indentação          return       retornar
#   cell         célula           instructor   professor           score        pontuação
#   check        verificação      item         item                starter      modelo
#   checker      corretor         key          chave               statement    instrução
#   dictionary   dicionário       loop         laço                task         tarefa (its text: enunciado)
#   set          conjunto         pass (loop)  iteração            test         teste
#
# A `noun/` brings its own article, and no word of a sentence may agree with it in gender.
# `noun/line-in-cell` and `noun/linted-line` come in lists, so each also brings its preposition.
# `noun/ordinal` is a bare number, and the sentence adds "ª" or "º".
# The plural form `one` includes 0. Where a count can be 0, write `=1`.

# Write "em {line}". It becomes "na" where the noun starts with "a".
contractions:
  {
    a a: à,
    a as: às,
    a o: ao,
    a os: aos,
    de a: da,
    de as: das,
    de o: do,
    de os: dos,
    em a: na,
    em as: nas,
    em o: no,
    em os: nos,
    por a: pela,
    por as: pelas,
    por o: pelo,
    por os: pelos,
  }

# en/advice.yml
missing/misspelt: "Seu código tem {near, brief}. Se essa é a sua resposta, mude esse nome para {name, brief}; a grafia precisa ser exatamente igual."
missing/inside: "{line, capital} define {name, code} dentro de {owner}, então o nome só existe ali. A verificação o procura no nível principal, fora de qualquer função ou classe."
missing/not-run: '{line, capital} define {name, code}, mas a verificação não encontrou esse nome. Essa linha é executada?{isNotebook, select, true {} other { As linhas sob `if __name__ == "__main__":` não são executadas nesta verificação.}}'
missing/not-a-member: "{isMethod, select, true {{line, capital} define {name, code}, mas não como método. Seu `def` precisa ficar dentro da classe, com a mesma indentação dos outros métodos.} other {{line, capital} atribui uma variável local {name, code}. Um atributo precisa de `self.` antes do nome.}}"
missing/other-name: "{line, capital} define {other, code}. Se essa é a sua resposta, mude esse nome para {name, code}. Se não, ainda falta escrever {name, code}."
missing/import: A verificação usa {name, code}. Adicione {statement, code} no início do seu código.
missing/definition: Escreva {name, brief}. Se você já escreveu, confira se está no nível principal, e não dentro de uma função{isNotebook, select, true {} other { nem sob `if __name__ == "__main__":`}}.
submission/similar-name: Existe {near, brief}. Se essa é a sua resposta, {isMoved, select, true {mova} other {renomeie}} o arquivo para {file, brief}.
submission/other-form: Existe {other, brief}, mas esta tarefa precisa de {isScript, select, true {um script} other {um notebook}} chamado {file, brief}.
submission/absent: Confira se o arquivo tem exatamente este nome, e se você fez commit e push dele.
submission/copy: Se o seu trabalho está em {copy, brief}, salve-o como {file, brief}. Só esse arquivo é verificado.
written/backslash: Seu código gravou um arquivo chamado {near, brief}.
written/similar-name: Em vez disso, seu código gravou {near, brief}. O nome e a pasta precisam ser exatamente iguais aos pedidos.
written/other-files: Seu código gravou {files}.
output/not-called: A saída mostra {name, code} em si, porque a chamada nunca foi feita. Escreva {example, code}, com parênteses.
output/returns-instead: "{name, code} retorna um valor, mas não imprime nada. Esta tarefa pede que você o mostre com `print`."
output/no-message: Dê à exceção o texto dela entre parênteses, como em {example, code}.
output/empty-cell: Esta célula ainda não tem resposta. Aqui só esta célula conta, então escreva seu código nela, e não em uma nova.
output/cell-value: O Jupyter mostra o último valor de uma célula, mas isso não é uma saída impressa. Use `print`.
output/nothing-printed: Um script só mostra o que ele imprime, e uma função só é executada quando é chamada. Se você escreveu `main`, chame-a sob `if __name__ == "__main__":`.
output/cell-sets-value: Esta verificação executa a célula com um valor próprio para {name, code}, mas a sua célula atribui {name, code} de novo. Remova essa linha, para que a célula funcione com qualquer valor.
output/printed-prompt: 'O final está certo. Se o texto antes dele pede um dado, escreva-o como `input("Question: ")`; a pergunta colocada ali não conta como saída.'
notebook/answer-too-late: A célula {cell} tem código para {name, code}, mas esta verificação olha o seu trabalho logo depois da célula {ran}. Coloque sua resposta na célula {ran}.
notebook/text-cell: Seu código para {name, code} está na célula {cell}, que é de texto, então o Python nunca o executa. {isText, select, true {Mova-o para uma célula de código, escrita como as outras células de código deste arquivo.} other {Mude o tipo dessa célula de Markdown para Code.}}
notebook/commented-out: Na célula {cell}, a linha que atribui {key, code} começa com `#`, então o Python a ignora. Remova o `#` e o espaço depois dele, e complete a linha.
notebook/defined-later: A definição de {name, code} só aparece mais abaixo, na célula {cell}. Mova essa parte para cima.
notebook/placeholder-replaces: Você definiu {name, code} mais acima, na célula {cell}, mas este código provisório é executado depois e substitui a sua definição. Mova seu código para cá.
notebook/method-outside-class: Na célula {cell}, {name, code} está fora da classe. Coloque-o dentro de {owner, code}, com a mesma indentação dos outros métodos.
notebook/failed-download: A célula {cell} tenta baixar arquivos, mas as verificações são executadas sem rede. Coloque o arquivo na pasta do exercício e entregue-o com o seu código.
notebook/tries-exception: Se {statement, brief}, na célula {cell}, só serve para experimentar esta exceção, apague essa linha ou coloque-a dentro de `try` e `except`.
tag/misspelt: Uma célula tem {near, brief}. Mude isso para {after, brief}.
tag/absent: A célula do modelo provavelmente foi apagada ou substituída. Adicione a tag {after, brief} à célula com a sua resposta, ou copie seu trabalho para um modelo novo.
notebook/run-order: A ordem de execução salva no notebook é diferente da ordem na página. O corretor executa as células de cima para baixo, então um nome de uma célula posterior ou apagada não existe. Reinicie o kernel e execute todas as células para ver o que o corretor vê.
difference/index-column: A coluna sem nome provavelmente é o índice do DataFrame. `index=False` o deixa de fora.
difference/no-header: A primeira linha contém números, e ali são esperados os nomes das colunas.
difference/float-key: "{float, code} é um float, e o esperado é o número inteiro. Converta-o com `int()`."
difference/other-names: Mude {near} para {name}; a grafia precisa ser exatamente igual.
difference/number-as-text: Os dígitos estão lá, mas como texto. Converta o texto com `float()` ou `int()`, e não formate um número que é um resultado.
difference/text-as-number: Aqui o esperado é um texto. `str()` ou uma f-string transforma um número em texto.
difference/constant-as-text: Escreva {value} sem aspas; com elas, é um texto.
difference/no-f-string: "{field, code} não foi trocado pelo valor. Coloque um `f` antes das aspas de abertura."
difference/slash-n: Uma quebra de linha se escreve `\n`, com barra invertida, e não `/n`.
difference/json-twice: Isto foi convertido em JSON duas vezes. Use `json.dump` ou `json.dumps` no próprio valor, e não um depois do outro.
difference/nan-in-table: Uma célula está vazia ou é `nan`. Se o valor é calculado, lembre que um único `nan` transforma uma soma ou média inteira em `nan`.
difference/nan: Um único `nan` nos dados transforma uma soma ou média inteira em `nan`. Se faltam valores, use `np.nanmean`, `np.nansum` e semelhantes, que os deixam de fora.
difference/transposed: As linhas e as colunas estão trocadas. Troque os dois índices, ou transponha o array com `.T`.
difference/decimal-comma: "A vírgula separa isso em dois números. O Python escreve decimais com ponto: {number, code}."
difference/wrapped-in-series: O valor certo está lá, mas dentro de uma Series de um só item. `.iloc[0]` o tira de lá.
difference/wrapped: O valor certo está lá, mas dentro de uma lista ou um array de um só item. `[0]` o tira de lá.
difference/nesting: Os itens e a ordem deles estão certos; só a forma de agrupá-los é diferente.
difference/reversed: Os itens estão certos, mas na ordem inversa.
difference/order: Os itens estão certos, mas na ordem errada.
difference/spacing: Só os espaços ou as quebras de linha são diferentes.
difference/case: Só as maiúsculas e minúsculas são diferentes.
scale/sign: Só o sinal está errado. Procure uma subtração invertida, ou um sinal de menos que se perdeu.
scale/percent: "Isso é 100 vezes maior que o esperado. Confira a unidade: uma porcentagem, por exemplo, é 100 vezes a fração."
scale/power-of-ten: "{isSingle, select, true {Esse valor é} other {Cada número errado é}} {isHuge, select, true {10^{power}} other {{factor, count}}} vezes {isSmall, select, true {menor} other {maior}} que o esperado. A causa pode ser uma unidade não convertida, ou um fator errado ou ausente."
scale/kelvin: "{isSingle, select, true {Esse valor} other {Cada número errado}} tem um desvio de 273.15, a diferença entre kelvin e graus Celsius."
scale/rounded: "{isSingle, select, true {Esse valor está certo, mas arredondado} other {Os números que diferem estão certos, mas arredondados}}. Mantenha todos os dígitos; arredonde só onde a tarefa pedir."
scale/truncated: A parte decimal se perde. `//`, `int()` e `round()` sem casas decimais dão números inteiros; `/` mantém essa parte.
none/from-print: "`print` só mostra um valor, e dá `None`."
none/in-place-call: "{isOfList, select, true {} other {Com `inplace=True`, }}{method, code} altera o próprio objeto e dá `None`. Chame-o em uma linha separada, sem usar o resultado."
placeholder/function: "{name, code} ainda não tem código seu. Substitua o código provisório pela sua solução, depois salve e entregue o arquivo."
result/prints-instead: "{name, code} imprime algo, mas não retorna o resultado. `print` só mostra um valor; `return` o entrega a quem fez a chamada."
result/no-return: "{name, code} não tem um `return` próprio com um valor, então dá `None`. Termine a função com `return` e o resultado."
result/returns-none-call: O `None` vem de {line}.
result/returns-none: Esta chamada terminou em {line}, que dá `None`.
result/reaches-end: Esta chamada chegou ao fim de {name, code} sem encontrar um `return`, e por isso deu `None`. Todo caminho dentro da função precisa de um.
result/unused-parameter: "{name, code} nunca usa o parâmetro {unusedParameter, code}, então o que a verificação passa não tem efeito."
result/global-for-parameter: A linha {line} lê {name, code}, uma variável de fora da função. Use {unusedParameter, code} ali.
placeholder/value: "`...` é o código provisório do modelo. Substitua-o pela sua resposta."
result/not-called: Isso é {type, select, function {a própria função} other {o próprio método}}, porque a chamada nunca foi feita. Para fazê-la, coloque parênteses depois do nome{call, select, undefined {} other {, como em {call}}}.
result/defined-as-function: "`def` fez de {name, code} uma função, mas a verificação pede um valor com esse nome. Guarde o valor com `=`."
result/complex: O `j` indica um número complexo. `**` dá um quando eleva um número negativo a uma potência que não é inteira.
result/list-for-generator: Uma função dá um gerador quando produz seus itens com `yield`, e não em uma lista.
endless/change-after-loop: "{line, capital} vem depois do laço. Para fazer parte dele, ela precisa de mais indentação."
endless/no-exit: Este laço `while` não tem `break` nem `return`, então nunca termina.
endless/nothing-changes: Nenhuma linha deste laço `while` altera {names, list, nem}, então a condição dele continua verdadeira.
endless/change-skipped: Este laço `while` ainda estava em execução. O que a condição dele lê só muda em {lines}, e uma iteração pode pular {count, plural, one {essa linha} other {essas linhas}}.
endless/get-closer: Confira se cada iteração chega mais perto do fim.
endless/while: "Este laço `while` ainda estava em execução. Confira se ele pode terminar: {count, plural, =0 {ele chega alguma vez a um `break` ou `return`?} other {imprima {names, list, e} em cada iteração, e veja se a condição fica mais perto de ser falsa.}}"
timeout/sleep: Ele estava esperando em `sleep`. Encurte ou remova a pausa.
endless/list-grows: Este laço percorre {source, code} enquanto {line} acrescenta itens ali, então ele nunca chega ao fim. Adicione os itens a outra lista.
timeout/general: Procure um laço que nunca termina, ou um trabalho que se repete muito mais vezes do que o necessário.
limit/deadline: Acelere primeiro as partes mais lentas do seu código; é bem possível que esta parte esteja certa.
limit/memory: Procure uma lista ou um array que cresce sem fim, ou que é muito maior do que você queria.
limit/output: Procure um `print` dentro de um laço que se repete muitas vezes ou nunca termina.
limit/disk: Procure uma gravação dentro de um laço que se repete muitas vezes ou nunca termina.
limit/processes: Use um pool com poucos processos, e inicie-o uma só vez.
checker/unavailable: Isto não é um erro do seu trabalho. A verificação será feita quando seu professor executar o corretor.
checker/failed: Provavelmente o erro não é seu, então mostre isto ao seu professor. Também pode acontecer se o seu código substitui partes do Python ou de uma biblioteca.
crash/segfault: A causa pode ser uma recursão muito profunda, ou uma falha dentro de uma biblioteca compilada.
crash/exit: Procure uma chamada de `os._exit()`, que encerra o Python na hora.
text/case-or-spacing: "{text} aparece com outras maiúsculas ou outros espaços. As duas coisas precisam ser exatamente iguais."
text/look-alike: Parece que {text} está lá.
output/in-prompt: O texto esperado está na pergunta {prompt, brief} de `input()`, e esta verificação não conta essas perguntas como saída. Mostre esse texto com `print`.
output/on-stderr: O texto esperado foi para a saída de erro, como acontece com o de `sys.exit(text)`. Mostre-o com um `print` comum.
output/on-stdout: O texto esperado foi impresso como saída comum. Use `print(text, file=sys.stderr)`, ou `sys.exit(text)` para terminar com ele.
noun/characters: "{kind, select, space {um espaço} invisible {um caractere invisível} other {{text, code}}} ({codes, verbatim})"
look-alike/pair: Aqui há {found} no lugar de {wanted}. São parecidos, mas são caracteres diferentes.
look-alike/invisible: Os dois textos parecem iguais, mas só um tem {characters}.
look-alike/copy: Copie o texto do enunciado.

# en/budget.yml
remedy/membership: "`in` percorre {name, brief} item por item, toda vez. Guarde esses itens em um `set`, que encontra qualquer um em um só passo."
remedy/list-search: "`count` e `index` percorrem {name, brief} item por item, toda vez. Percorra uma só vez, e guarde as contagens ou as posições em um `dict`."
remedy/list-remove: "`remove` procura em {name, brief} e desloca os itens seguintes, toda vez. Monte uma lista nova com os itens que você quer manter."
remedy/list-slice: Uma fatia da lista {name, brief} é uma cópia, feita de novo toda vez. Deixe a lista inteira e trabalhe com uma posição dentro dela.
remedy/list-front: Adicionar ou remover no início da lista {name, brief} desloca todos os outros itens. Trabalhe no final dela, ou use um `collections.deque`.
remedy/list-copy: "`+` copia todo o conteúdo de {name, brief} toda vez. Use o método `append` ou `extend`; para adicionar no início, adicione no final e inverta a ordem uma só vez ao terminar."
remedy/array-copy: Isto copia todo o conteúdo de {name, brief} toda vez. Reúna as partes em uma lista, e junte-as uma só vez depois do laço.
remedy/array-delete: Tirar um item copia todo o conteúdo de {name, brief} toda vez. Selecione de uma só vez os itens que você quer manter, como em `a[a > 0]`.
remedy/listed-keys: Isto cria uma lista a partir de {name, brief} e a percorre, toda vez. Use `in` no próprio dicionário, que encontra uma chave em um só passo.
remedy/repeated-calls: "{name, brief} calcula os mesmos resultados repetidas vezes. Guarde-os, com `@functools.cache` ou um `dict`, ou construa-os em um laço."
remedy/array-loop: O laço pega os itens do array {name, brief} um de cada vez. Use uma operação de arrays, para que o NumPy trabalhe com todos de uma vez.
remedy/row-loop: Isto pega as linhas de {name, brief} uma de cada vez. Calcule com colunas inteiras, como em `table["a"] * table["b"]`, para que o pandas trabalhe com todas as linhas de uma vez.
remedy/item-call: As funções `sum`, `min`, `max` e `map` do Python pegam os itens do array {name, brief} um de cada vez, assim como `np.vectorize`. Calcule com o array inteiro, como em `a * 2` ou `a.sum()`.
remedy/rescan: Isto parece um só passo, mas percorre todo o conteúdo de {name, brief} toda vez. Leve um resultado acumulado de uma iteração para a seguinte, ou ordene ou selecione uma só vez, fora do laço.
remedy/same-result: "{name, brief} percorre todos os itens em cada iteração, e sempre dá o mesmo resultado. Calcule isso uma só vez, antes do laço."
remedy/table-filter: Isto compara todo o conteúdo de {name, brief} para cada valor que você procura. `groupby` ou `merge` trata todos os valores de uma vez.
remedy/whole-file: "{name, brief} carrega o arquivo inteiro de uma vez. Percorra o próprio arquivo aberto, como em `for line in file:`, que lê uma linha de cada vez."
remedy/throwaway-list: Esta lista é montada só para que {name, brief} a percorra uma vez. Use um gerador ou o próprio `range`, que dá um item de cada vez.
blame/repeated-calls: "{source} repete chamadas que já foram feitas."
blame/busiest: A linha mais executada é {source}.
blame/slowest: "{n, plural, =0 {} other {Com n = {n, count}, }}{source} ocupa {percent}% do tempo."
blame/most-items: A linha que {how, select, copied {copia} other {lê}} mais itens é {source}.
blame/most-memory: A linha que usa mais memória é {source}.
remedy/huge-result: Isto constrói algo muito maior que a entrada, como uma tabela com todos os pares de itens. Procure um jeito que não precise disso.
blame/allocates: Dessa memória, {source} aloca {size, bytes}.
noun/measured-amount: "{isCutShort, select, true {mais de } other {}}{unit, select, bytes {{amount, bytes}} seconds {{amount, seconds}} exactBytes {{amount, count} {amount, plural, one {byte} other {bytes}}} other {{amount, count}}}"
noun/growth: "{isBeyond, select, true {`n^4` ou pior} other {{growth, brief, 500}}}"
budget/steps: "{actor, select, undefined {Executou} other {{actor} dá o resultado certo, mas executou}} {isCutShort, select, true {mais de } other {}}{amount, count} {amount, plural, one {linha} other {linhas}} do seu código; o limite é {allowed, count}."
budget/steps-symptom: executou linhas demais
budget/memory: "{actor, select, undefined {Chegou} other {{actor} dá o resultado certo, mas chegou}} a ocupar {peak} de memória; o limite é {allowed}."
budget/memory-symptom: usou memória demais
budget/speedup: "{actor, select, undefined {Tem} other {{actor} dá o resultado certo, mas tem}} {isCutShort, select, true {menos de } other {}}{factor} vezes a velocidade de {over, brief}; o pedido é {atLeast} vezes."
budget/speedup-times: Levou {own}, e {over, brief} levou {theirs}.
budget/speedup-symptom: não alcança a velocidade pedida
budget/growth-figures: De n = {from, count} a n = {to, count}, {axis, select, steps {o número de linhas executadas} copies {o número de itens copiados} scans {o número de itens percorridos} bytes {a memória ocupada} other {o tempo de CPU}} foi de {first} para {last}; um crescimento como {allowed, code} daria cerca de {expected}.
budget/growth: "{actor, select, undefined {O} other {{actor} dá o resultado certo, mas o}} trabalho cresce como {measured}; o limite é {allowed, code}."
budget/growth-symptom: cresce como {measured}
budget/unfinished: "{actor, select, undefined {Ainda} other {{actor} dá o resultado certo, mas ainda}} estava em execução depois de {time, seconds} com n = {n, count}, então não foi possível confirmar um crescimento como {allowed, code}."
budget/unfinished-symptom: demora demais nos tamanhos maiores
noun/measured-again: "{part, select, setup {a preparação de {actor}} baseline {o código de referência para {actor}} other {{actor}}} (em outra execução, para medir o custo)"
noun/measured-at-size: "{part, select, setup {a preparação de {actor}} baseline {o código de referência para {actor}} other {{actor}}} (na medição com n = {n, count})"
budget/baseline-failed: O código de referência faz parte do exercício, então avise seu professor.
budget/not-measured: "{actor} dá o resultado certo, mas não foi possível medir o custo: {blindSpot, select, tracer {o código desliga ou substitui o rastreamento que o mede} processes {o código faz o trabalho em outros processos} other {nenhuma medida foi obtida}}."
budget/without-tracer: Remova `sys.settrace`, `tracemalloc` e os perfiladores do código que esta verificação chama.
budget/without-processes: Faça esta tarefa sem `multiprocessing`.
budget/not-measured-symptom: não foi possível medir

# en/cohort.yml
cohort/graded-commit: Foi avaliado o commit {commit, code}.
cohort/late-commit: O commit {commit, code} chegou atrasado, e não ganharia mais pontos.
cohort/commit-in-time: O commit {commit, code} chegou no prazo, e não ganharia mais pontos.
cohort/worse-commit: O commit {commit, code} é mais recente, mas ganharia menos pontos.
cohort/later-work: Há commits posteriores que mudam as respostas, mas eles chegaram depois do prazo e não foram avaliados.
return/title: Sua nota{title, select, undefined {} other { em {title, verbatim}}}
return/of-record: Esta é a nota que seu professor registrou. Ela pode ser diferente do feedback automático de cada push.
return/group: É a nota do seu grupo. Pontos ou comentários para um só integrante nunca aparecem aqui.
cohort/not-graded: Não foi possível avaliar esta entrega automaticamente, então ela ainda não tem pontuação.
cohort/absent: Nenhuma entrega foi encontrada. Se você fez uma, avise seu professor.
cohort/no-commit: O repositório não tem nenhum commit.
cohort/none-in-time: Não há nenhum commit antes de {before, verbatim}.
cohort/handed-in-late: A entrega foi feita em {submitted, verbatim}, e não antes de {before, verbatim}.
cohort/large-files: Os arquivos guardados no Git LFS não foram baixados.
cohort/unpacked: Foi extraído o conteúdo de {archives}.
cohort/not-unpacked: "{name, brief, 100} não foi extraído: {refusal}."
reason/archive-password: tem senha
reason/no-archive: não é um arquivo zip nem tar
reason/archive-files: contém mais de {most, count} arquivos
reason/archive-size: contém mais de {most, bytes}
reason/damaged-archive: está danificado, ou compactado de um jeito que o Python não consegue ler
cohort/many-archives: São extraídos no máximo {most, count} arquivos compactados.
cohort/renamed: "{from, brief, 100} foi avaliado como {file, code}."
cohort/graded-folder: Foi avaliada a pasta {path, code}.
cohort/no-folder: A entrega não tem a pasta {path, code}.
cohort/empty: A entrega está vazia.

# en/diagnosis.yml
noun/line-of-cell: a linha {line} da célula {cell}
noun/line-in-task: a linha {line}
noun/line-in-other-file: a linha {line} de {file, code}
noun/line-with-source: "{line} ({source, brief, 80})"
edit/one-change: Uma pequena mudança em {line}{other, select, undefined {} other {, ou em {other},}} daria o resultado esperado{isComplete, select, true {} other { aqui, embora outros casos continuassem falhando}}.
edit/after-repair: Isto continua falhando mesmo depois de corrigir {source, code}.
trace/loop-ended: O laço da linha {line} terminou depois de {passes, count} {passes, plural, one {iteração} other {iterações}}.
trace/loop-did-not-run: O laço da linha {line} não foi executado nenhuma vez{empty, select, undefined {} other {, porque {empty} não tem itens}}.
trace/none-stored: "O `None` veio de {line}: {method, code} altera o próprio objeto e dá `None`. Chame-o em uma linha separada."
trace/not-called: "{line, capital} cita uma função ou um método, mas não faz a chamada."
trace/reached-end: "{isAfterLoop, select, true {Depois, } other {}}{name, code} chegou ao fim sem encontrar um `return`, então deu `None`."
trace/first-pass-exit: "{line, capital} encerrou {isReturn, select, true {a função na primeira iteração do laço} other {o laço na primeira iteração}}{count, plural, =0 {} other {, com {values, list, e}}}."
trace/items-not-seen: Os outros itens nunca foram examinados.
trace/no-second-pass: O laço nunca consegue chegar a uma segunda iteração.
trace/changed-in-loop: "{line, capital} alterou {over, code} enquanto o laço da linha {loopLine} percorria seus itens. Por isso o laço pulou alguns: ele só viu {passes} de {items}."
trace/stub: Seu código chama {name, code}, que dá {value, code} quaisquer que sejam os argumentos. Essa função está pronta?
edit/deciding-condition: "{line, capital} foi {wasTrue, select, true {verdadeira} other {falsa}}{count, plural, =0 {} other {, com {values, list, e}}}. Se tivesse sido {wasTrue, select, true {falsa} other {verdadeira}}, esta verificação teria passado."
edit/tested-value: "{line, capital} decidiu essa resposta."
edit/condition-or-value: "O erro pode estar nesta condição, em um valor que ela usa ou em um caso que falta."
bad-value/replaced: "{name, code} era {part, select, function {uma função} other {{kind}}} até que {line} deu outro valor a esse nome. {user, capital} ainda o usa como antes."
bad-value/key-lost: "{name, code} tinha a coluna ou chave {part, code} até que {line} foi executada. {user, capital} a pede depois disso."
bad-value/misread: "{line, capital} leu esta tabela e chamou a primeira coluna de {part, code}. Veja o início do arquivo: que sinal separa os valores, e que linha tem os nomes?"
bad-value/emptied: "{line, capital} não selecionou nada, então {name, code} não tem itens. Compare o que ela procura com os valores que existem."
bad-value/path: "{line, capital} contém esse caminho, e {user} apenas o usa."
bad-value/never-set: "{line, capital} não tem um ramo que dê um valor a {name, code} com esta entrada, e {user} precisa dele."
trace/still-none: "{name, code} ainda tem o `None` que recebeu em {line}."
trace/answer-elsewhere: "{kind, select, compared {{line, capital} só compara; um único `=` guarda um valor.} earlier {Essa linha é executada depois de {line} e substitui o valor dela.} later {{line, capital} não mudou isso: nunca foi executada, ou está dentro de uma função.} other {{line, capital} atribui um nome parecido. Se essa é a sua resposta, mude esse nome para {name, code}.}}"
trace/no-branch-taken: Nenhum ramo tratou esta entrada.
trace/no-branch: "Nenhum ramo tratou esta entrada: {line} foi falsa, assim como qualquer `elif` abaixo dela. Não há `else`."
trace/wrong-file: "{line, capital} escreve esse arquivo de novo, depois que uma linha anterior já o escreveu."
trace/reordered: "{line, capital} influi na ordem dos itens."
trace/never-changed: "{line, capital} nunca deixou as linhas do seu bloco serem executadas, então {name, code} ficou com o primeiro valor."
trace/replaced: "Em uma iteração anterior do laço, {name, code} tinha o valor esperado. {line, capital} o substituiu em uma iteração posterior."
trace/origin: "{line, capital} {isTest, select, true {decidiu quais passos produziram} other {produziu}} {isPrinted, select, true {essa parte da saída} other {este valor}}."
trace/there-or-missing: "O erro pode estar ali, ou pode faltar um passo."
trace/idle-call: "A chamada de {name, code} executou por último {line} e não mudou {expression, brief, 60}. Ela deveria mudar isso?"
trace/unchanged: "Nenhuma linha posterior mudou {name, code} antes do seu uso."
trace/skipped: "{line, capital} tem as palavras esperadas, mas nunca foi executada."
noun/lines-of-cell: as linhas {lines, list, e} da célula {cell}
noun/line-range: "{first} a {last}"
trace/other-numbers: "O resultado também depende do código {count, plural, one {da linha} other {das linhas}} {lines, list, e}."
trace/other-lines: "O resultado também envolve {lines, list, e}."
trace/any-or-missing: "O erro pode estar em qualquer uma dessas linhas, ou pode faltar um passo."
trace/wording: "{kind, select, words {As palavras de {line} são diferentes das do texto esperado} digits {{line, capital} mostra o número certo, mas com mais ou menos dígitos que o esperado} other {{line, capital} tem as palavras e os números certos, mas os espaços, a pontuação ou as maiúsculas são diferentes do texto esperado}}."
trace/unprintable: Nenhuma linha do seu código pode imprimir {word, code}.
trace/printed-instead: "{line, capital} imprimiu {text, brief, 60} com esta entrada."
trace/output-ends: "A saída termina com o que {line} imprimiu."
trace/missing-before: "Falta {isEmpty, select, true {uma linha vazia} other {uma linha}} antes do que {line} imprimiu."
trace/empty-line: "{line, capital} imprimiu uma linha vazia onde nenhuma é esperada."
trace/led-there: "{line, capital} inicia as condições que levaram até ali."
trace/similar-text: "{line, capital} tem o texto mais parecido."
trace/needs-branch: Esta entrada precisa de um ramo próprio?
trace/surplus-output: "{line, capital} imprimiu algo que não foi pedido. Sem isso, a saída estaria certa. Essa linha deve ser executada aqui?"
trace/other-name: "{line, capital} usa o nome {near, code}, mas a verificação procura {name, code}."
trace/set-elsewhere: "{line, capital} atribui {name, code}, mas isso não está no valor que a verificação olha. Essa é a variável certa? Ela é substituída depois?"
trace/never-set: "{line, capital} produziu este valor, que não tem a coluna ou chave {name, code}. O erro pode estar ali ou antes, ou pode faltar um passo."
trace/wrong-element: "{line, capital} foi a última a escrever o elemento errado {path, code} de {name, code}."
trace/surplus-columns: "{line, capital} {isAdded, select, true {adicionou a coluna {column, code}, que} other {montou a tabela, e a coluna {column, code}}} não foi pedida."
edit/none-stored: "{part, brief, 80} altera o próprio objeto e dá `None`, e esta linha usa esse `None`."
edit/result-dropped: "{part, brief, 80} dá um resultado, mas esta linha não faz nada com ele."
edit/print-for-return: "`print` só mostra um valor; `return` o entrega a quem fez a chamada."
edit/missing-self: Ali {part, brief, 80} é uma variável local, então o objeto não guarda o valor dela.
edit/shared-value: Ali o Python cria {part, brief, 80} uma só vez, então todos os usos compartilham esse valor, com tudo o que foi colocado nele.
edit/return-value: O que a função deve retornar neste caso?
edit/missing-return: O que a função deve retornar quando passa desta linha?
edit/missing-call: "{part, brief, 80} não é uma chamada: uma chamada precisa de parênteses."
edit/mask-not-applied: "{part, brief, 80} só dá `True` ou `False` para cada item. Nada usa isso para selecionar os itens."
edit/item-for-list: Em {part, brief, 80}, confira qual valor é um único item e qual é uma lista.
edit/overwritten: Essa linha sobrescreve {part, brief, 80}, e a linha seguinte ainda precisa do valor antigo.
edit/copy: Esta linha usa {part, brief, 80} diretamente, e não uma cópia, então alterar um altera o outro.
edit/comparison: "A mudança fica na comparação {part, brief, 80}."
edit/empty-test: "{part, brief, 80} não reconhece todos os valores vazios, como o deste caso."
edit/dedent: "A mudança fica na indentação dessa linha. Ela deve ficar dentro do bloco em que está?"
edit/indent: "A mudança fica na indentação dessa linha. Ela deve ficar dentro do bloco acima dela?"
edit/missing-else: Essa linha é executada quer o `if` acima dela seja verdadeiro, quer seja falso. Deveria ser assim?
edit/move-before-loop: Essa linha é executada de novo em cada iteração do laço. Quantas vezes ela deve ser executada?
edit/move-into-loop: Essa linha é executada uma só vez, antes do laço abaixo dela. Quantas vezes ela deve ser executada?
edit/exception-class: Essa linha só captura {part, brief, 80}. Que outra exceção pode ser levantada ali?
edit/argument: "A mudança fica nas opções da chamada: {part, brief, 80}."
edit/print-space: "`print` coloca um espaço entre os valores separados por vírgula."
edit/function: "{part, brief, 80} faz o que você precisa aqui?"
edit/brackets: "A mudança fica na ordem em que o Python calcula {part, brief, 80}."
edit/off-by-one: Algum número em {part, brief, 80} está com um a mais ou um a menos?
edit/old-value-lost: Essa linha substitui o valor antigo. Ele ainda é necessário?
edit/operator: "A mudança fica em um operador de {part, brief, 80}."
edit/logic: "A mudança fica na lógica de {part, brief, 80}. Quando isso deve ser verdadeiro?"
edit/variable: "{part, brief, 80} é o valor que você quer usar aqui?"
edit/constant: "A mudança fica no valor fixo em {part, brief, 80}."
edit/keyword: "{part, brief, 80} faz o que você precisa aqui?"
edit/conversion: É preciso converter ou preparar {part, brief, 80} antes de usar esse valor aqui?
edit/operand-order: "A mudança fica na ordem dos valores em {part, brief, 80}."
edit/statement-order: "A mudança fica na ordem desta instrução e da seguinte."
edit/surplus-part: Todas as partes de {part, brief, 80} são necessárias?
edit/missing-update: O que, dentro deste laço, deveria deixar a condição dele mais perto de ser falsa?
edit/missing-break: O laço continua depois desta linha. Deveria ser assim?
edit/surplus-statement: Esta instrução é necessária?
edit/empty-case: O que deve acontecer quando {part, brief} não tem itens ou é zero, como aqui?

# en/exception-advice.yml
noun/quoted-line: a linha {line} ({source, brief, 60})
noun/line-numbers: "{count, plural, one {a linha} other {as linhas}} {lines, list, e}"
noun/kind-of-operand: "{type, select, list {uma lista} tuple {uma tupla} dict {um dicionário} set {um conjunto} str {um texto} ndarray {um array} Series {uma Series} DataFrame {um DataFrame} range {um intervalo (range)} other {do tipo {type, code}}}"
noun/some-number: um número
noun/this-number: o número {value, code}
advice/set-on-line: O valor é atribuído em {line}.
attribute/use-len: Para contar os itens, use `len(...)`.
attribute/use-append: Para adicionar um item a uma lista, use `.append(...)`.
attribute/use-add: Para adicionar um item a um conjunto, use `.add(...)`.
attribute/use-function: "Isso é uma função: a lista vai entre os parênteses dela."
attribute/use-array: Os arrays do NumPy têm isso, e `np.array(...)` transforma uma lista em um array.
attribute/misspelt-init: O método que inicializa um objeto precisa ser escrito `__init__`, com dois sublinhados de cada lado.
attribute/no-method: Defina {name, code} com `def`, indentado dentro da classe.
attribute/not-set: Um atributo só existe depois que uma linha como {example, code} é executada. Se é um método que o atribui, esse método precisa ser chamado antes.
attribute/parent-not-initialised: Este atributo é definido no `__init__` de {base, code}, e o `__init__` da subclasse substitui aquele. Chame o da classe base dentro do da subclasse, com `super().__init__(...)`.
attribute/private-elsewhere: Só é possível acessar {short} dentro da classe {home, code}. Fora dela, use uma propriedade ou um método dessa classe.
attribute/private: A classe {home, code} guarda este valor como {short}, com dois sublinhados.
advice/did-you-mean: Você quis dizer {near, code}?
attribute/assigned-backwards: "`=` guarda da direita para a esquerda, então escreva {example, code}."
attribute/unchangeable: "Aqui {operand, code} é {kind}, que não se pode alterar, então não tem {name, code}. Uma lista pode ser alterada: {example, code} cria uma com os mesmos itens."
attribute/other-type: Aqui {operand, code} é {kind}, que não tem {name, code}.
call/column-is-method: "{method, code} é um método de todo DataFrame. Para a sua coluna, escreva {example, code}."
call/assigned-without-call: Aqui {source, code} é uma função, porque {line} não a chama.
call/add-brackets: Para obter o resultado dela, escreva {example, code}.
call/def-does-not-fit: Os parâmetros da sua linha `def` não combinam com esta chamada. Compare a quantidade, a ordem e os nomes deles com o enunciado.
call/removed-keyword: A opção {keyword, code} foi removida de {name, code}, embora ainda apareça em tutoriais antigos. {count, plural, =0 {Deixe-a de fora.} other {No lugar dela, use {replacements, list, ou}.}}
call/unknown-keyword: A função que esta linha chama não tem a opção {keyword, code} na versão instalada aqui. Consulte as opções com `help` ou na documentação dela.
call/library-does-not-fit: Esta chamada não combina com a função da biblioteca. Consulte os parâmetros com `help` ou na documentação dela.{isTooMany, select, true { Algumas opções precisam ser passadas pelo nome, como em `name=value`.} other {}}
call/arguments-do-not-fit: Esta chamada não combina com os parâmetros da função. Compare a quantidade, a ordem e os nomes deles com a linha `def`.
call/square-brackets: "{operand, code} é uma função, e é chamada com parênteses: {example, code}. Os colchetes escolhem um item."
call/not-called: Aqui uma função ou um método é usado sem ser chamado. Se você quer o resultado, coloque parênteses depois do nome, como em `values.mean()`. Se quer uma variável, dê a ela primeiro um nome próprio e um valor.
call/round-brackets: "{operand, code} é {kind}, e os parênteses chamam uma função. Para escolher um item, use colchetes: {example, code}."
call/number: Aqui {operand, code} é {kind}, e os parênteses logo depois tentam fazer uma chamada. Para multiplicar, escreva `*`. Se você queria uma função com esse nome, renomeie a variável.
call/general: Os parênteses chamam uma função, e o valor antes deles não é uma. Um atributo como `.shape` não leva parênteses, um item leva colchetes, e um produto leva `*`.
call/endless-recursion: A função chama a si mesma sem parar. Ela precisa de um caso que retorne sem outra chamada, e cada chamada precisa chegar mais perto desse caso.
class/no-operator: Para isso, {owner, code} precisa de um método {method, code}. Se você o escreveu, confira se ele tem dois sublinhados de cada lado e está indentado dentro da classe.
class/no-self: "O Python passa para um método o objeto dele como primeiro argumento. Adicione `self` como primeiro parâmetro: {example, code}."
class/self-passed-to-super: "`super()` já passa `self` por conta própria. Tire-o da chamada."
class/super-not-called: "`super` precisa dos seus próprios parênteses: `super().__init__(...)`."
class/no-init: "{name, code} não tem um método `__init__` para receber os argumentos. Confira a grafia, com dois sublinhados de cada lado, e se ele está indentado dentro da classe."
class/no-object: O método foi chamado na própria classe. Crie um objeto primeiro, com parênteses depois do nome da classe.
class/str-not-text: "{example, code} precisa retornar um texto com `return`, e não imprimi-lo."
class/no-setter: Se esta propriedade é sua, ela precisa de um método abaixo de {example, code}, que também deve se chamar {name, code}.
class/property-calls-itself: Uma propriedade que usa o próprio nome chama a si mesma sem fim. Guarde o valor com outro nome, como `self._value`.
empty/other-type: A linha {line} compara {tested, code} com {against, code}, mas {value, code} não é igual a {against, code}. {example, code} é verdadeiro nos dois casos.
empty/in-recursion: A função chamou a si mesma com esse valor, então confira o caso em que ela para de se chamar.
empty/handle-before-line: "Descubra por que não há itens. Se isso é válido, trate esse caso antes que esta linha use o valor."
advice/takes-items-out: "{line, capital} tira itens dali."
empty/check-loop: Confira quantas vezes o laço da linha {loopLine} é executado.
list/item-for-list: "{operator, code} junta {type, select, tuple {uma tupla só com outra tupla} other {uma lista só com outra lista}}, e {item, code} é {kind, select, undefined {um único valor} other {{kind}}}."
list/write-tuple: "Uma tupla de um só item precisa de uma vírgula: {example, code}."
list/write-append: Para adicionar um item, escreva {example, code}.
list/write-list: Para criar uma lista de um só item, escreva {example, code}.
unpack/dictionary: Um laço sobre um dicionário só dá as chaves. Para ter chaves e valores, percorra {example, code}.
list/number-for-list: Aqui {operand, code} é {kind}, e a linha {line} usa esse valor como se ele tivesse itens, como uma lista.
empty/no-extreme: Aqui {items, code} não tem itens, então não tem {name, select, max {máximo} other {mínimo}}.
empty/no-extreme-here: O que {name, select, max {`max()` recebe aqui está vazio, então não tem máximo} other {`min()` recebe aqui está vazio, então não tem mínimo}}. Descubra por que não há itens, ou trate esse caso primeiro.
empty/pop: Aqui {operand, code} não tem itens, então não há nada para tirar.
list/item-not-found: "{name, code} procura um item pelo valor, e {value, code} não está em {operand, code}, que aqui é {items, code}."
list/item-not-found-here: "`remove` e `index` procuram um item pelo valor, e este não está lá. Com `in` você testa se ele está."
list/with-tuple: Não é possível juntar uma lista com uma tupla, e aqui {operand, code} é {kind}. Use colchetes nas duas, ou parênteses nas duas.
list/arithmetic: "{list, code} é uma lista e {operand, code} é {kind}, então {name, code} não consegue combinar esses valores."
list/use-loop-or-array: Para calcular com cada item, use um laço ou um array do NumPy. Para obter um só número, pegue um item ou use uma função como `sum`.
list/extend-with-item: "`extend` e `list()` precisam de vários itens. Para adicionar um só a uma lista, use `append`."
loop/over-number: Um laço `for` precisa de itens para percorrer, e {operand, code} é {kind}. Para contar até esse valor, percorra {example, code}.
loop/range-of-list: "`range` precisa de um número, e {operand, code} é {kind}. Para obter as posições, escreva {example, code} ali."
loop/over-type: "{type, code} é o nome de um tipo, e não uma das suas variáveis."
loop/name-of-parameter: Seu parâmetro se chama {name, code}.
loop/changes-its-items: O laço altera aquilo que está percorrendo. Percorra uma cópia, como `list(items)`.
unpack/general: A quantidade de nomes à esquerda de `=`, ou depois de `for`, precisa ser igual à quantidade de valores.
list/general: Esta linha precisa de vários itens, como uma lista, e recebe um único número.
file/chdir: Essa pasta não existe aqui. Remova esta linha e use caminhos dentro do exercício.
file/no-folder: A pasta de destino não existe; o git não guarda pastas vazias. Crie-a no seu código, com `os.makedirs(folder, exist_ok=True)`.
file/absolute-path: "Esse caminho só existe {isColab, select, true {no Colab} other {no seu computador}}. Use um caminho dentro do exercício{meant, select, undefined {, e entregue o arquivo com o seu código} other {: {meant}}}."
file/backslash: A barra invertida só separa pastas no Windows; a barra normal funciona em qualquer lugar. Escreva {path}.
file/other-case: O arquivo se chama {meant}. Aqui maiúsculas e minúsculas fazem diferença, embora talvez não façam no seu computador.
file/similar-name: Você quis dizer {meant}?
file/closed: Aqui o arquivo já está fechado. Um bloco `with` o fecha ao terminar, então indente esta linha para dentro do bloco.
file/other-mode: 'O arquivo foi aberto em outro modo: `"r"` lê, `"w"` sobrescreve e `"a"` acrescenta ao final.'
file/workbook-as-text: Um arquivo do Excel não é um arquivo de texto. Leia-o com `pd.read_excel`.
file/other-encoding: O arquivo está salvo em outra codificação. Informe-a ao abrir o arquivo, por exemplo com `encoding="cp1252"`.
file/no-sheet: Nenhuma planilha foi gravada neste bloco `with`, muito provavelmente porque uma linha dele falhou antes. Corrija os outros erros, depois execute as linhas do bloco uma por uma.
import/misspelt-folder: Existe a pasta {folder, brief}. O nome dela precisa ser exatamente igual ao do `import`, inclusive nas maiúsculas e minúsculas.
import/folder-elsewhere: Existe a pasta {folder, brief}, mas o Python não procura ali. Mova-a {isTest, select, true {para o nível principal da pasta do exercício} other {para a mesma pasta de {importer, brief}}}.
import/from-inside-folder: Existe a pasta {folder, brief}, mas {importer, brief} é executado de dentro dela, e dali o Python não vê a própria pasta.
import/leave-out-folder: Para importar um arquivo da mesma pasta, tire {prefix, code}.
import/hidden-by-file: Seu arquivo {file, brief} esconde o módulo {name, code} do Python. Dê outro nome ao seu arquivo.
import/colab: "`google.colab` só existe no Colab. Remova estas linhas, e leia os arquivos da pasta do exercício."
import/with-ending: "Um `import` não leva o `.py`: escreva {module, code}."
import/file-elsewhere: "Existe {file, brief}{isSameName, select, true {, mas o Python não procura nessa pasta para este `import`.} other {. Se você se refere a esse arquivo, o nome dele e o do `import` precisam ser exatamente iguais.}}"
import/not-installed: O pacote {name, code} {hasRequirements, select, true {não está entre os requisitos deste exercício, então não está instalado aqui} other {não está instalado no Python que executou esta verificação}}. Resolva a tarefa sem ele, ou peça ao seu professor que o adicione. Se é um arquivo seu, entregue-o também.
index/item-as-position: O laço dá a {index, code} cada item de {items, code}, e não a posição dele. Aqui {index, code} é {value, code}, então use esse valor diretamente. Para obter as posições, percorra {example, code}.
noun/number-of-items: "{length, count} {unit, select, row {{length, plural, =1 {linha} other {linhas}}} str {{length, plural, =1 {caractere} other {caracteres}}} other {{length, plural, =1 {item} other {itens}}}}"
index/list-shrank: "{line, capital} encurta a lista enquanto o laço da linha {loopLine} continua contando. Agora {items, code} tem {size}, e a posição {position} não existe. Reúna em uma lista nova os itens que você quer manter."
index/past-the-end: "{items, code} tem {size}, então {isFromEnd, select, true {a contagem a partir do fim vai até {last}} other {a última posição é {last}}}, mas {index, select, undefined {esta linha pede a posição {position}} other {aqui {index} é {position}}}."
index/starts-at-zero: As posições começam em 0.
index/check-loop-end: Verifique onde termina o laço da linha {loopLine}.
index/pop-takes-position: "`pop` recebe uma posição, e não um item: {items, code} tem {size}, e aqui {index, code} é {position}. Para tirar um item pelo valor, use `remove`."
key/misspelt: "Aqui não existe essa chave ou coluna. Você quis dizer {near, code}? Se a grafia está certa, uma linha anterior a removeu ou nunca a definiu."
index/empty: Aqui {items, code} não tem itens, então não há nada em nenhuma posição.
index/general: Esta linha pede uma posição que não existe. A última posição é o comprimento menos 1, então imprima a posição e o comprimento.
index/not-a-position: "{operand, code} é {kind}, então seus itens são escolhidos com um número inteiro, mas {other, code} é {otherKind}."
key/first-use: "{owner, code} ainda não tem uma entrada para {value, code}, e esta linha lê o valor antigo antes de alterá-lo. Dê um primeiro valor a cada chave nova."
key/position-for-label: Os colchetes em {type, select, Series {uma Series procuram um rótulo, e {owner, code} não tem o rótulo} other {um DataFrame procuram um rótulo, e {owner, code} não tem a coluna}} {key, code}. Para escolher pela posição, use `.iloc[...]`.
key/absent: Aqui {owner, code} é {value, code}, que não tem a chave {key, code}. Verifique as linhas que guardam e removem as chaves, e qual chave é pedida.
key/general: Essa chave ou coluna não existe. Imprima as que existem, e compare a grafia e as maiúsculas.
unbound/read-too-early: A variável {name, code} é lida antes de ter um valor.
unbound/empty-loop: "{name, code} só recebe um valor no laço da linha {loopLine}, e esse laço não foi executado: aqui {items, code} não tem itens."
unbound/handle-empty: Trate o caso vazio antes do laço.
unbound/hides-function: Esta função tem uma variável {name, code}, que esconde a função de mesmo nome. Dê outro nome à variável.
unbound/compared: "`==` só compara. Para dar um valor a {name, code}, escreva um único `=`."
unbound/own-loop-variable: "{name, code} é a variável deste mesmo laço, então ainda não tem valor na parte depois de `in`."
unbound/global: A função atribui um valor a ela em {lines}, então é uma variável nova, e não a variável {name, code} de fora. Dê a ela um primeiro valor dentro da função, ou passe-a como argumento.
unbound/not-reached: Ela recebe um valor em {lines}, mas esta chamada não passou por ali. Ela precisa de um valor em todo caminho dentro da função.
unbound/no-first-value: Dê a ela um primeiro valor {loopLine, select, undefined {antes desta linha} other {antes do laço da linha {loopLine}}}.
check-name/not-visible: "{name, code} é uma variável da verificação, e seu código não consegue vê-la."
check-name/for-self: "Dentro de um método, o objeto se chama `self`: escreva `self` no lugar de {name, code}."
check-name/for-parameter: Sua função recebe esse valor no parâmetro {parameters, list, ou}, então escreva {parameters, list, ou} aqui.
check-name/not-imported: A verificação importa {name, code} para si mesma, mas seu arquivo precisa da própria importação. Adicione {importLine, code} no início do seu código.
name/unused-parameter: Aqui nada se chama {name, code}, e {count, plural, one {o parâmetro {unused, list, e} nunca é usado} other {os parâmetros {unused, list, e} nunca são usados}}. Você quis dizer {unused, list, ou}?
name/unused-loop-variable: Aqui nada se chama {name, code}, e {count, plural, one {a variável do laço {unused, list, e} nunca é usada} other {as variáveis do laço {unused, list, e} nunca são usadas}}. Você quis dizer {unused, list, ou}?
name/get-ipython: Esta linha sobrou de um notebook, e só funciona lá. Remova-a do seu script.
name/no-self: "`self` só existe dentro de um método, e precisa ser o primeiro parâmetro dele: `def name(self, ...)`."
name/constant: Em Python se escreve {constant, code}.
name/on-self: "{name, code} pertence ao objeto, então escreva {example, code}."
name/not-imported: Adicione {statement, code} no início do seu código.
name/method-as-function: "{name, code} é um método. Escreva primeiro o valor, depois um ponto: {example, code}."
name/no-such-function: Não existe nenhuma função {name, code} quando esta linha é executada. Defina-a no seu arquivo, ou importe-a. Uma função que você escreveu em outro lugar não está disponível aqui.
name/unquoted-text: Se você quer dizer o texto {example, code}, coloque-o entre aspas. Sem elas, é o nome de uma variável.
check-name/other: Uma função recebe os valores pelos parâmetros.
name/local-elsewhere: "{name, code} é uma variável da função {localOf, code}, e só existe dentro dela. Os valores entram em uma função como argumentos, e saem com `return`."
name/set-later: "{name, code} recebe um valor na linha {line}, que neste ponto ainda não foi executada."
name/undefined: Quando esta linha é executada, nada deu um valor a {name, code}.
name/hides-builtin: Você deu o nome {name, code} a um valor seu, e isso esconde {example, code} do Python. Dê outro nome à sua variável.
none/from-get: "`.get()` dá `None` quando a chave não existe."
none/from-search: Um padrão que não encontra correspondência dá `None`.
none/from-function: Uma função dá `None` quando termina sem um `return` que tenha um valor.
none/assigned-in-place-call: "{source, code} é `None` por causa de {line}."
none/assigned-result: "{source, code} é `None`, que é o que {value, code} retornou na linha {line}."
none/passed-in: Aqui um valor é `None`, e é esta verificação que o passa. Veja o que o enunciado diz sobre esse caso.
none/variable: Aqui {operand, code} é `None`.
none/parameter: A função foi chamada assim. Veja o que o enunciado diz sobre esse caso.
none/part: Descubra por quê. Se pode ser `None`, trate esse caso antes desta linha.
none/find-source: Descubra de onde vem esse valor.
none/call-result: "{call, code} retornou `None`."
none/general: Aqui um valor é `None`. É o que dá uma função sem `return`, e também métodos como `.sort()` e `.append()`.
program/runs-at-import: Seu arquivo é importado, e isso executa todas as linhas que estão fora de uma função. Coloque essas linhas, indentadas, abaixo de `if __name__ == "__main__":`.
placeholder/top-level: Esta linha é o código provisório do modelo. Substitua-a pela sua solução.
class/calls-abstract: O método {name, code} da classe base só levanta este erro. Calcule o resultado no seu próprio {name, code}, sem chamar o outro.
class/not-overridden: "{owner, code} não sobrescreve {name}, então foi executado o método da classe base. Não altere aquele; defina {name} na subclasse, exatamente com este nome."
placeholder/comparison: Se esta linha é um código provisório, substitua-a pela sua solução. Para recusar uma comparação, escreva `return NotImplemented`, sem `raise` nem `Error`.
placeholder/raises: "{name, code} ainda não tem código seu, ou nenhum que retorne antes deste código provisório. Substitua esta linha pela sua solução, depois salve e entregue o arquivo."
raise/not-implemented: "`NotImplemented` é um valor, e não uma exceção. Escreva `return NotImplemented`."
raise/not-a-class: "{name, code} não é uma exceção. Defina-a como uma classe que herda de uma, como em {example, code}."
raise/bare-text: '`raise` precisa de uma exceção, com o texto dentro dela: `raise ValueError("text")`.'
input/too-often-at-import: Seu arquivo chama `input()` mais vezes do que a verificação tem respostas. Peça só o que o enunciado diz. As linhas que só experimentam suas funções ficam abaixo de `if __name__ == "__main__":`.
input/at-import: "`input()` é executado antes de qualquer verificação, quando ninguém pode responder."
input/loop-goes-on: Seu código chama `input()` mais vezes do que a verificação tem respostas. O laço da linha {line} já deveria ter terminado, ou seu código pede algo que o enunciado não diz?
input/too-often: Seu código chama `input()` mais vezes do que a verificação tem respostas. Peça só o que o enunciado diz; uma função recebe os valores pelos parâmetros.
program/exit: "`exit()` encerra o programa inteiro. Para sair de uma função, use `return`."
program/missing-argument: O programa foi iniciado com menos argumentos do que esta linha lê. `sys.argv[1]` é o primeiro.
program/name-as-argument: "`sys.argv[0]` é o nome do script. O primeiro argumento é `sys.argv[1]`."
program/late-magic: Um comando mágico com `%%` precisa ser a primeira linha da célula, antes até de qualquer comentário.
machine/no-network: As verificações são executadas sem rede, então aqui não é possível baixar nada. Leia os dados de um arquivo na pasta do exercício. Se a tarefa pede um download, avise seu professor.
machine/no-screen: O corretor não tem tela para uma janela. Abra-a só abaixo de `if __name__ == "__main__":`, e deixe seus cálculos em funções que não precisem dela.
machine/no-locale: O computador que verifica seu trabalho não tem esta localidade (locale). Tire a chamada, e escreva por conta própria o formato dos números e das datas.
advice/removed: "{old, code} não existe mais, embora ainda apareça em tutoriais antigos. Em vez disso, use {replacements, list, ou}."
syntax/merge-conflict: Esta linha sobrou de um conflito de merge do git. Fique com a versão que você quer, e apague as linhas com `<<<<<<<`, `=======` e `>>>>>>>`.
syntax/console-prompt: "`>>>` é o prompt do console do Python. Não o coloque no seu arquivo."
syntax/magic: Linhas que começam com `!` ou `%` só funcionam em um notebook. Remova esta do seu script.
syntax/pip-command: Isto é um comando para o terminal, e não Python. Remova-o; o exercício instala os pacotes por conta própria.
syntax/backslash: Dentro de um texto, a barra invertida inicia um caractere especial. Escreva os caminhos com barras normais, como em `data/flow.csv`.
syntax/encoding: Salve o arquivo com a codificação UTF-8; seu editor oferece isso em Salvar como ou na barra de status.
syntax/curly-quotes: 'Estas aspas curvas vêm de um processador de texto. Digite aspas retas: `"` ou `''`.'
syntax/strange-character: Este caractere não faz parte do Python, e provavelmente veio ao copiar e colar. Digite a linha de novo.
syntax/tabs: Algumas linhas estão indentadas com tabulações e outras com espaços. Use quatro espaços para cada nível.
syntax/no-block: Depois de uma linha que termina em `:`, pelo menos uma linha precisa ter mais indentação. Escreva `pass` ali se nada deve acontecer ainda.
syntax/extra-indent: Esta linha começa mais à direita que a anterior. Comece-a no mesmo lugar que as linhas em volta.
syntax/uneven-indent: Esta linha precisa começar exatamente abaixo do início de uma linha anterior do mesmo bloco.
syntax/open-quote: "{isTriple, select, true {Estas aspas triplas não têm par. As que faltam ou sobram podem estar mais acima.} other {Aqui há aspas que são abertas e nunca fechadas. Um texto precisa terminar com as mesmas aspas com que começa.}}"
syntax/open-bracket: Aqui se abre um parêntese, um colchete ou uma chave que nunca se fecha. Conte os que abrem e os que fecham a partir desta linha.
syntax/extra-bracket: Aqui se fecha um parêntese, um colchete ou uma chave que não se abriu antes. Conte os que há até aqui.
syntax/print-statement: '`print` precisa de parênteses: `print("text")`.'
syntax/else-if: Em Python se escreve `elif`.
syntax/else-condition: "`else` não leva condição. Para outra condição, escreva `elif`."
syntax/assignment-in-condition: "`=` atribui um valor. Para comparar, escreva `==`."
syntax/no-colon: Uma linha que inicia um bloco, como `def`, `if` ou `for`, precisa terminar com dois-pontos.
syntax/c-operators: Em Python se escreve `and` e `or`, em vez de `&&` e `||`.
syntax/no-value: Ainda não há nada depois do `=`. Escreva o valor ali.
syntax/note: Se esta linha é uma anotação e não código, coloque `#` no início dela.
syntax/number-touches-name: Aqui há um número colado a um nome. Multiplique com `*`, como em `2 * x`; um nome não pode começar com um dígito.
syntax/no-comma: Há dois valores seguidos, sem nada entre eles. Falta uma vírgula ou um operador.
syntax/outside-function: Esta linha precisa estar dentro de uma função. Indente-a abaixo do `def` dela.
syntax/default-first: Coloque os parâmetros com valor padrão depois dos que não têm.
syntax/keyword-first: Em uma chamada, coloque por último os argumentos escritos como `name=value`.
syntax/bad-target: O nome fica à esquerda de `=` e o cálculo à direita. Um nome não pode ter espaços nem `-`.
type/is-text: "{operand, code} é o texto {value, code}."
type/typed-number: "{operand, code} é o texto {value, code}, porque {line} dá texto mesmo que se digite um número. Para calcular com ele, converta-o com `int()` ou `float()`."
type/caret-for-power: Em Python, uma potência se escreve com `**`, e não com `^`.
type/text-and-number: Aqui um texto e um número estão misturados.
type/convert-or-format: Para calcular com um texto, converta-o com `float()` ou `int()`. Para colocar um número dentro de um texto, use uma f-string.
type/both-text: Os dois valores ainda são texto. Converta-os em números ou datas antes de calcular com eles.
type/text-multiplied: Textos e listas só podem ser multiplicados por um número inteiro, que os repete.
type/convert-first: Para calcular, converta um texto com `float()`, e uma lista com `np.array()`.
type/number-for-text: "`join` e `write` só aceitam texto. Transforme antes cada número em texto, com `str()` ou uma f-string."
type/write-like-print: Ao contrário de `print`, `write` recebe um único texto. Junte as partes com `+` ou com uma f-string.
type/append-several: "`append` adiciona um só item. Para adicionar um par como um item, coloque-o entre seus próprios parênteses: `append((a, b))`."
type/math-on-array: As funções de `math` recebem um só número. Para um array ou uma coluna inteira, use as do NumPy, como `np.sqrt`.
type/float-for-int: Aqui é preciso um número inteiro. `/` sempre dá um float; `//` ou `int()` dá um número inteiro.
type/unchangeable: "{type, select, str {Um texto não pode ser alterado. Construa um novo.} other {Uma tupla não pode ser alterada. Construa uma nova.}}"
type/list-as-key: Uma lista não pode ser chave de um dicionário nem item de um conjunto. Uma tupla pode.
type/not-json: JSON só aceita valores simples do Python. Converta antes com `float()`, `int()`, `str()` ou `.tolist()`.
array/known-shapes: "{operand, code} tem a forma {shape, code}, e {other, code} tem a forma {otherShape, code}."
array/print-shapes: Imprima o `.shape` de cada um, e confira o eixo.
convert/decimal-comma: Este número tem vírgula decimal. Troque-a antes por um ponto, ou passe `decimal=","` para o pandas.
convert/decimal-to-int: Este texto contém um número decimal. Converta-o com `float()`.
convert/not-a-number: "Este texto não é um número. {source, select, typed {É o que foi digitado em `input()`; veja o que o enunciado diz sobre uma resposta assim.} file {Se ele vem de um arquivo, procure uma linha de cabeçalho, um campo vazio ou um separador errado.} other {Descubra como este texto chegou aqui. Depois tire o que não faz parte do número, ou trate um texto assim à parte.}}"
array/truth-value: "`if`, `and` e `or` precisam de um único valor lógico, e aqui há muitos. Combine as condições como em `(a > 0) & (b > 0)`, ou use `.any()` ou `.all()`."
array/shapes: As formas dos arrays não são compatíveis.
math/domain: Uma função recebeu um número para o qual não está definida, como um negativo em uma raiz ou um logaritmo, ou um maior que 1 em `acos`.
zero/empty-length: Aqui {source, code} não tem itens, então esta linha divide por 0.
zero/divisor: Aqui {source, code} é {shown, code}. Descubra de onde vem esse valor, ou trate esse caso antes de dividir.
zero/general: Aqui o divisor é zero. Descubra de onde vem esse valor, ou trate esse caso antes de dividir.

# en/failures.yml
failure/not-run: Não foi possível executar {actor}.
failure/input: O que foi digitado
symptom/not-run: não chegou a rodar
noun/importing: a importação de {file, brief}
noun/testing: a execução dos testes de {tests, brief}
noun/loading-tests: o carregamento dos testes de {tests, brief}
noun/reading: a leitura de {actor}
noun/cell: a célula {cell}
noun/setup: a preparação de {actor}
noun/your-code: seu código
exception/raised: "{actor, capital} levantou {exception}."
exception/another: "{actor, capital} levantou {exception}; o esperado era que levantasse {raises, brief}."
exception/by-chance: "{actor, capital} levantou {exception}, mas não pelo motivo de que trata esta verificação."
symptom/raised: levantou {type, code}{source, select, undefined {} other { em {source}}}
exception/syntax: "O Python não consegue ler {line, select, undefined {{where}} other {a linha {line} de {where}}}: {exception}."
exception/syntax-title: Onde o Python parou de ler
exception/no-member: "{actor, select, undefined {} other {Não foi possível executar {actor}: }}{owner, brief} não tem o {kind, select, method {método} other {atributo}} {name, brief}."
exception/undefined: "{actor, select, undefined {{file, capital}} other {Não foi possível executar {actor}: {file}}} não define {name, brief}."
symptom/missing: falta {name}
failed-cell/never-defined: O nome {name} nunca foi definido, porque a célula {cell} falhou{root, select, undefined {} other {, o que por sua vez vem da célula {root}}}.
failed-cell/needed: A célula {needing} precisa do nome {name}, que nunca foi definido porque a célula {cell} falhou{root, select, undefined {} other {, o que por sua vez vem da célula {root}}}.
failed-cell/left-none: A célula {needing} usa um valor que ainda é `None`, porque a célula {cell} falhou{root, select, undefined {} other {, o que por sua vez vem da célula {root}}}.
failed-cell/half-done: Provavelmente é porque a célula {cell} falhou{root, select, undefined {} other {, o que por sua vez vem da célula {root}}}.
obstacle/no-file: O arquivo {name} não existe.
obstacle/unusable: "Não é possível usar {name}: {reason}."
symptom/cannot-be-used: não é possível usar {name}
obstacle/no-cell: "{name} não tem nenhuma célula com a tag ou o id {tag}, depois da qual esta verificação olha o seu trabalho."
symptom/no-cell: falta a célula {tag}
stopped/time: "{actor, capital} ainda não tinha terminado depois de {limit, seconds}, e a execução foi interrompida."
symptom/time: ainda não tinha terminado depois de {limit, seconds}, e a execução foi interrompida
stopped/deadline: "{actor, capital} não conseguiu terminar, porque acabou o tempo para todas as verificações juntas ({limit, seconds})."
symptom/deadline: não conseguiu terminar, porque acabou o tempo para todas as verificações juntas ({limit, seconds})
stopped/memory: "{actor, capital} precisou de mais de {limit, bytes} de memória, e a execução foi interrompida."
symptom/memory: precisou de mais de {limit, bytes} de memória, e a execução foi interrompida
stopped/output: "{actor, capital} imprimiu mais de {limit, bytes}, e a execução foi interrompida."
symptom/output: imprimiu mais de {limit, bytes}, e a execução foi interrompida
stopped/disk: "{actor, capital} gravou mais de {limit, bytes} em arquivos, e a execução foi interrompida."
symptom/disk: gravou mais de {limit, bytes} em arquivos, e a execução foi interrompida
stopped/processes: "{actor, capital} iniciou mais de {limit, count} processos, e a execução foi interrompida."
symptom/processes: iniciou mais de {limit, count} processos, e a execução foi interrompida
stopped/unavailable: "Não foi possível executar {actor} neste computador: {reason}."
symptom/unavailable: "não foi possível executar neste computador: {reason}"
stopped/checker: Não foi possível verificar {actor}, porque o próprio corretor falhou ({error, code}).
symptom/checker: não foi possível verificar, porque o próprio corretor falhou ({error, code})
stopped/crash: "{actor, capital} não terminou, porque o Python fechou de repente{ending, select, undefined {} other { ({ending})}}."
symptom/crash: não terminou, porque o Python fechou de repente{ending, select, undefined {} other { ({ending})}}
noun/signal: o sinal {signal, code}
noun/exit-code: o código de saída {exit, verbatim}
skipped/not-reached: Isto será verificado quando as verificações anteriores da tarefa passarem.
symptom/not-reached: uma verificação anterior falhou
skipped/needs: Isto se baseia na tarefa {task, code}, então será verificado quando ela passar.
symptom/needs: precisa de {task, code}

# en/follow-through.yml
follow-through/heading: Pontos por erro propagado
follow-through/summary: A pontuação inclui {points} por trabalho que só falha por causa de um erro em outra tarefa.
follow-through/earned: "{count, plural, one {Esta verificação só falha por causa de um erro em outra tarefa. Ela passa quando esse erro é corrigido, então seu trabalho aqui conta.} other {Estas verificações só falham por causa de um erro em outra tarefa. Elas passam quando esse erro é corrigido, então seu trabalho aqui conta.}}"
follow-through/possible: "{count, plural, one {Esta verificação ainda pode ganhar pontos quando seu professor avaliar, se ela só falha por causa de um erro em outra tarefa.} other {Estas verificações ainda podem ganhar pontos quando seu professor avaliar, se elas só falham por causa de um erro em outra tarefa.}} Para garantir, corrija primeiro a tarefa anterior."
note/follow-through-deadline: O tempo acabou antes de conferir se cada verificação que falhou merece pontos por erro propagado.

# en/github.yml
action/in-cell: "Na célula {cell}{line, select, undefined {} other {, linha {line}}}:"
action/failed: "Falhou: {name, verbatim}"
action/cell-failed: Uma célula falhou
action/pass-mark: A pontuação é {score, verbatim} ({percent}%), e é preciso ter {passMark}% para passar.
action/trial-merge: O que foi verificado é o merge deste commit com {branch, select, undefined {o branch base} other {{branch, code}}}, então as mudanças mais recentes de lá também contam.
action/earlier-manifest: Seu professor atualizou este exercício, e este commit tem uma versão anterior dele. Execute `git pull` antes de entregar de novo. Se este aviso continuar aparecendo, fale com seu professor.
action/not-checked: Não verificado
action/set-up-wrongly: O exercício ou o workflow dele não está configurado corretamente, então não há pontuação. Isso não é um erro nas suas respostas. Mostre esta mensagem ao seu professor.
action/checker-failed: O corretor não conseguiu terminar, então não há pontuação. Isso não é um erro nas suas respostas. Execute o job de novo, e avise seu professor se ele continuar falhando.
action/commit: Commit {sha, code}
action/log: Log
action/comment-at: O feedback está em {url, verbatim}
action/superseded: Uma execução mais recente já comentou no pull request, então o comentário dela fica.
pull-request/title: Feedback
pull-request/body: Cada push neste repositório é verificado, e o feedback aparece abaixo. Deixe este pull request aberto, e não faça o merge dele.
no-comment/no-pull-request: "O comentário do pull request não foi escrito: não há nenhum pull request aberto {branch, select, undefined {no commit {commit, code}} other {a partir do branch {branch, code}}}. Abra ou reabra um para receber este feedback como comentário."
no-comment/rate-limit: "O comentário do pull request não foi escrito: o token atingiu o limite de requisições do GitHub. Execute o job de novo mais tarde."
no-comment/failing: "O comentário do pull request não foi escrito: o GitHub falhou várias vezes ({said}). Execute o job de novo mais tarde."
no-comment/locked: "O comentário do pull request não foi escrito: o pull request está bloqueado. Desbloqueie a conversa dele."
no-comment/bad-token: "O comentário do pull request não foi escrito: o GitHub não aceitou o `token`. Confira se ele não expirou."
no-comment/empty-token: "O comentário do pull request não foi escrito: a entrada `token` está vazia. Remova-a para usar o token do próprio workflow."
no-comment/refused: "O comentário do pull request não foi escrito: o GitHub o recusou ({said})."
no-comment/fork: "O comentário do pull request não foi escrito: o pull request de um fork recebe um token somente de leitura. Para comentar, passe o `report` para um workflow `workflow_run`."
no-comment/may-not-write: "O comentário do pull request não foi escrito: o token não tem permissão para escrever em pull requests ({said}). Adicione `pull-requests: write` sob `permissions:` no workflow."
no-comment/may-not-open: "O comentário do pull request não foi escrito: o token não tem permissão para abrir pull requests ({said}). Adicione `pull-requests: write` sob `permissions:` no workflow."
no-comment/may-not-branch: "O comentário do pull request não foi escrito: o token não tem permissão para criar o branch {branch, code}. Adicione `contents: write` sob `permissions:` no workflow. Se isso já está lá, crie o branch por conta própria: {command, code}."
no-comment/no-work: "O comentário do pull request não foi escrito: ainda não há trabalho com que abrir um pull request. Ele será aberto no próximo push."
no-comment/opening-is-off: 'O comentário do pull request não foi escrito: aqui os workflows não têm permissão para abrir pull requests. Nas configurações da organização, e depois nas do repositório, ative Actions → General → "Allow GitHub Actions to create and approve pull requests".'
no-comment/closed: "O comentário do pull request não foi escrito: o pull request de feedback, de número {number}, está fechado. Reabra-o, ou abra outro."

# en/json-schema.yml
noun/wrong-form: "{thing} que não tem a forma exigida"
noun/without-rows: "{thing} que não tem linhas, nem tem {columns}"
symptom/without-rows: não tem linhas, nem tem {columns}
schema/count: Há {count, count} problemas no total.
schema/unwanted-key: "{part, capital} tem a chave {key}, que não é permitida."
schema/missing-key: "{part, capital} não tem a chave {key}{near, select, undefined {} other {; no lugar dela, tem {near}}}."
schema/repeated: "{part, capital} contém {value} duas vezes, como {first}º e {second}º item; todos precisam ser diferentes."
schema/size: "{part, capital} tem {count, count} {isList, select, true {{count, plural, =1 {item} other {itens}}} other {{count, plural, =1 {chave} other {chaves}}}}; precisa ter {isLeast, select, true {pelo menos} other {no máximo}} {limit, count}."
schema/choice: "{part, capital} é {value}; precisa ser {allowed, list, ou}{note, select, undefined {} other { ({note})}}."
schema/bound: "{part, capital} é {value}; precisa ser {keyword, select, least {pelo menos} most {no máximo} more {maior que} less {menor que} other {um múltiplo de}} {limit}."
schema/pattern: "{part, capital} é {value}; precisa corresponder ao padrão {pattern, brief}{note, select, undefined {} other { ({note})}}."
schema/format: "{part, capital} é {value}; precisa {kind, select, date {ser uma data como `2024-03-02`} time {ser um horário com fuso, como `14:30:00+00:00`} dateTime {ser uma data e hora com fuso, como `2024-03-02T14:30:00+00:00`} isoDateTime {ser uma data e hora como `2024-03-02T14:30:00`} email {ser um endereço de e-mail} uri {ser um endereço que comece com um esquema como `https://`} other {estar no formato {format, brief}}}."
schema/too-short: "{part, capital} é {value}; precisa ter pelo menos {limit, plural, one {um caractere} other {{limit, count} caracteres}}."
schema/too-long: "{part, capital} é {value}; precisa ter no máximo {limit, count} {limit, plural, =1 {caractere} other {caracteres}}."
schema/contains: "{part, capital} é {value}; precisa conter pelo menos {least, count} {least, plural, =1 {item} other {itens}}{most, select, undefined {} other {, e no máximo {most},}} do tipo exigido{note, select, undefined {} other { ({note})}}."
schema/several-forms: "{part, capital} é {value}; precisa se encaixar em só uma das formas permitidas, e se encaixa em várias{note, select, undefined {} other { ({note})}}."
schema/no-form: "{part, capital} é {value}; não se encaixa em nenhuma das formas permitidas{note, select, undefined {} other { ({note})}}."
schema/forbidden: "{part, capital} é {value}; isso não é permitido aqui{note, select, undefined {} other { ({note})}}."
noun/json-type: "{type, select, null {`None`} boolean {`True` ou `False`} integer {um número inteiro} number {um número} string {um texto} array {uma lista} other {um dicionário}}"
noun/other-choices: algum de outros {count, count} valores

# en/kinds.yml
dialogue/screen: A tela até esse ponto{hasTyped, select, true {, com o que foi digitado entre « e »} other {}}
noun/empty-line: uma linha vazia
dialogue/asked-again: "{typed, select, undefined {} other {Depois que se digitou {typed}, }}{actor} pediu mais um dado; o esperado era que terminasse."
symptom/asked-again: perguntou uma vez a mais
dialogue/asked-again-advice: Confira quando o seu programa para de perguntar.
dialogue/input-loop: Esta linha lê até a entrada acabar, mas aqui a entrada continua aberta. Saia do laço depois da última linha de que você precisa, ou leia uma linha de cada vez com `input()`.
dialogue/ended: "{typed, select, undefined {{actor} terminou; o esperado era que pedisse um dado} other {Depois que se digitou {typed}, {actor} terminou; o esperado era que perguntasse de novo}}{next, select, undefined {} other {, para que fosse possível digitar {next}}}."
symptom/ended: terminou cedo demais
dialogue/ask-again: Para perguntar de novo, é preciso chegar outra vez a `input()`, por exemplo em um laço `while`.
dialogue/ask: Pergunte com `input()`. Se isso está dentro de uma função, o programa também precisa chamar a função.
given/smallest: Das {total, count} entradas geradas, esta é a menor que falha. As maiores não foram testadas.
given/at-least: Pelo menos {failed, count} das {total, count} entradas geradas falham. Esta é a menor.
given/only: De {total, count} {total, plural, one {entrada gerada} other {entradas geradas}}, esta é a única que falha.
given/all: Todas as {total, count} entradas geradas falham. Esta é a menor.
given/some: "{failed, count} de {total, count} entradas geradas falham. Esta é a menor."
given/whole-call: A chamada completa
given/after-call: Esta chamada passa quando é a primeira, mas falha depois de {earlier, select, undefined {chamadas com outras entradas} other {{earlier}}}.
given/remembers: Seu código se lembra de algo de uma chamada para a outra. Procure uma lista ou um dicionário que seja um argumento padrão, como em `def f(items=[])`, ou que seja criado fora da função e alterado dentro dela.
given/both-calls: Para ver isso, execute
symptom/after-call: só falha depois de outras chamadas
source/no-scope: "{file, brief} não tem nenhuma função nem classe {actor}."
source/required: Nesta tarefa, {actor} deve {action}. Isso ainda não acontece.
source/forbidden: Nesta tarefa, {actor} não deve {action}. {lines, select, undefined {Não foi possível verificar isso.} other {Isso acontece {lines}.}}
symptom/rule: "não cumpriu a regra: {isForbidden, select, true {não deve} other {deve}} {action}"
noun/action: '{construct, select, loop {usar um laço `for` ou `while`} comprehension {usar uma compreensão, como `[x * 2 for x in values]`} lambda {usar uma `lambda`} generator {usar um gerador, como o que `yield` cria} decorator {usar um decorador, escrito como `@name` acima de um `def`} recursion {usar recursão, em que uma função chama a si mesma} with {usar um bloco `with`} try {usar `try` e `except`} docstring {ter uma docstring: uma descrição entre `"""` como primeira instrução} import {importar} call {chamar} inherits {herdar de} other {usar {construct, code}}}{name, select, undefined {} other { {name}}}'
noun/line-in-cell: na linha {line}{cell, select, undefined {} other { da célula {cell}}}

# en/library-values.yml
noun/equal-formula: "{formula}, ou uma fórmula equivalente"
noun/formula: "a fórmula {formula}, que ainda tem símbolos"
library/only-for-positive: As duas fórmulas coincidem quando todos os símbolos são positivos, mas não sempre. Confira as raízes, os logaritmos e os valores absolutos.
library/rounded-formula: As duas fórmulas são próximas, mas não iguais. Se você digitou um número arredondado, use o exato, como `Rational(1, 3)` ou `pi`.
noun/without-unit: "{value}, que não tem unidade"
library/keep-unit: A resposta precisa da unidade. Dê uma unidade a cada número quando ele entra no cálculo, e mantenha-a até o fim.
library/other-dimension: Sua unidade não pode ser convertida em {unit, brief}, então ela mede outra coisa. Acompanhe as unidades em cada passo do cálculo.
library/cycles: O hertz conta ciclos completos, enquanto radianos e rotações medem um ângulo. Um ciclo tem 2π radianos, e o Pint omite esse fator ao converter. Confira qual dos dois o enunciado pede, e dê sua resposta em {unit, brief}.
library/no-unit: A resposta é um número simples, sem unidade.
noun/converted: "{quantity}, que {unit, select, undefined {como número simples} other {em {unit, brief}}} {place, select, undefined {é {number}} other {tem {number} em {place, code}}}"
noun/with-dims: um array com {count, plural, one {a dimensão} other {as dimensões}} {names}
noun/without-dims: "{value}, que não tem dimensões com nome"
library/keep-dims: A resposta é um DataArray do xarray. `.values` e `.to_numpy()` descartam as dimensões e as coordenadas dele.
noun/without-coordinate: um array sem rótulos para {name, brief}
noun/labels: "{count, count} {count, plural, =1 {rótulo} other {rótulos}}, {labels}"
noun/with-coordinate: um array cuja coordenada {name, brief} tem {labels}
noun/with-label: um array cujo {position}º rótulo de {name, brief} é {label}
library/coordinate-order: Os rótulos de {name, brief} estão certos, mas em outra ordem. `sortby` os coloca em ordem.
noun/with-value-at: um array em que {count, count} de {total, count} valores {count, plural, one {difere} other {diferem}}, e o que está em {place, brief, 200} é {value}
reason/lazy-frame: um LazyFrame é uma consulta que ainda não foi executada
library/collect: Chame o método `.collect()` dele, para executar a consulta e obter um DataFrame.
noun/not-sorted: "{thing} com as linhas certas, mas em outra ordem"
library/sorted-by: A ordem depende de {columns}. Ali a {position}ª linha tem {found}; o esperado era {expected}.
library/other-direction: Suas linhas estão ordenadas no sentido contrário.

# en/lint.yml
lint/found: O {tool, verbatim} encontrou {count, count} {count, plural, one {coisa} other {coisas}} para corrigir.
lint/each: "{count, plural, one {Ela custa} other {Cada uma custa}} {each} {each, plural, one {ponto} other {pontos}}."
lint/all-or-nothing: Esta verificação dá os pontos quando não resta nada para corrigir.
lint/blocked: O {tool, verbatim} não conseguiu verificar seu código. Corrija isto primeiro.
lint/silenced: "Nesta tarefa, comentários como {tool, select, mypy {`# type: ignore`} other {`# noqa`}} não escondem nada do {tool, verbatim}."
lint/at: "{places, capital}:"
lint/rule: ({rule, verbatim})
lint/more: Mais {count, count} {count, plural, one {será mostrada} other {serão mostradas}} quando você corrigir estas.
lint/annotation: "{name, verbatim} ({rule, verbatim})"
noun/linted-line: na linha {line}{cell, select, undefined {} other { da célula {cell}}}{file, select, undefined {} other { de {file, brief}}}
reason/no-code: ainda não contém código Python
symptom/lint: o {tool, verbatim} encontrou principalmente {rule, code}
lint/tools-own: "{text, verbatim}"
lint/unused-import: O nome {name, brief} é importado, mas nunca usado. Remova essa importação.
lint/star-import: "{statement, brief} esconde de onde vêm os nomes. Importe um por um os nomes que você usa."
lint/from-star-import: "{name, brief} pode vir de um `import *`, ou pode não existir. Importe-o pelo nome."
lint/plain-f-string: Esta string começa com `f`, mas não tem chaves para preencher. Adicione-as, ou remova o `f`.
lint/is-with-value: "`is` pergunta se duas coisas são exatamente o mesmo objeto. Compare valores com `==` ou `!=`."
lint/redefined: O nome {name, brief} é definido de novo antes que a primeira definição seja usada. Remova ou renomeie uma das duas.
lint/undefined: O nome {name, brief} não está definido. Confira a grafia, ou defina-o ou importe-o antes.
lint/unused-variable: A variável {name, brief} recebe um valor que nunca é usado. Use-a, ou remova-a.
lint/mixed-indentation: A indentação mistura tabulações e espaços. Use só espaços.
lint/several-imports: Vários módulos são importados em uma só linha. Coloque cada um em sua própria linha.
lint/late-import: Esta importação vem depois de outro código. Mova-a para o início {top, select, cell {da célula} other {do arquivo}}.
lint/long-line: A linha tem {length, count} caracteres, e são permitidos {most, count}. Divida-a, ou encurte-a.
lint/code-after-colon: Há código depois dos dois-pontos. Mova-o para uma linha própria, indentada.
lint/two-statements: Um ponto e vírgula junta duas instruções. Coloque cada uma em sua própria linha.
lint/semicolon: A linha termina com um ponto e vírgula, de que o Python não precisa. Remova-o.
lint/equals-none: Para comparar com `None`, escreva `is None` ou `is not None`.
lint/equals-true: Não é preciso comparar com `True` nem com `False`. Escreva `if ready:` ou `if not ready:`. Para um array ou uma coluna, escreva `mask` ou `~mask`.
lint/not-in: Escreva `x not in items`, que é mais fácil de ler que `not x in items`.
lint/equal-types: Aqui tipos são comparados com `==` ou `!=`. Escreva `isinstance(x, int)`, ou compare-os com `is`.
lint/bare-except: "`except:` captura todos os erros, então esconde também os seus. Indique o que você espera, como em `except ValueError:`."
lint/named-lambda: Aqui uma `lambda` recebe um nome. Defina a função com `def`.
lint/ambiguous-name: O nome {name, brief} é fácil de confundir com um dígito. Escolha um nome que diga o que ele contém.
lint/tabs: A indentação tem tabulações. Use quatro espaços para cada nível.
lint/trailing-space: Há espaços ou tabulações no fim da linha. Remova-os.
lint/last-line: O arquivo não termina com uma quebra de linha. Pressione Enter depois da última linha.
lint/space-in-blank-line: A linha parece vazia, mas tem espaços ou tabulações. Remova-os.
lint/unknown-escape: "{escaped, brief} não tem significado especial em uma string. Escreva a barra invertida duas vezes, ou coloque `r` antes da string."
lint/hides-builtin: "{name, brief} é um dos nomes do próprio Python, e a sua variável o esconde. Escolha outro nome."
lint/shared-default: Todas as chamadas compartilham este valor padrão, então uma alteração nele continua na chamada seguinte. Use `None` como padrão, e crie o valor dentro da função.
lint/unused-loop-variable: O laço nunca usa a variável {name, brief}. Se isso é de propósito, chame-a de `_`.
lint/unused-comparison: O resultado desta comparação não é usado. Para dar um valor a uma variável, escreva um único `=`.
lint/unused-value: Este valor não é usado. Atribua-o, retorne-o ou imprima-o; senão, remova a linha.
lint/no-docstring: Esta função não tem docstring. Diga o que ela faz entre aspas triplas, logo abaixo da linha `def`.
lint/import-order: As importações não estão na ordem ou na disposição habitual. Coloque primeiro os módulos do Python, depois as bibliotecas e por fim os seus. Ordene cada grupo, e deixe uma linha vazia depois dele.
lint/capitals: O nome {name, brief} tem letras maiúsculas. Use minúsculas e sublinhados, como em `total_cost`.
lint/no-hints: "{lacks, select, result {Esta função não tem uma dica de tipo para o resultado. Adicione uma, como `-> float`, ou `-> None` se ela não retorna nada.} parameter {Um parâmetro desta função não tem dica de tipo. Adicione uma, como em `count: int`.} other {Esta função não tem dicas de tipo. Adicione-as, como em `def half(n: int) -> float:`.}}"
lint/return-type: Isto retorna um valor do tipo {actual, brief}, mas a dica de tipo da função diz {wanted, brief}.
lint/no-return: Esta função pode chegar ao fim sem um `return`, mas a dica de tipo dela promete um valor.
lint/argument-type: "{name, brief} recebe um valor do tipo {actual, brief}, onde espera {wanted, brief}."
lint/variable-type: Um valor do tipo {actual, brief} é colocado em uma variável do tipo {wanted, brief}. Uma variável mantém o tipo da sua dica ou, se não tiver uma, o do seu primeiro valor.
lint/operand-types: "{operator, code} não funciona entre os tipos {left, brief} e {right, brief}."
lint/may-be-none: Este valor pode ser `None`, que não tem {name, brief}. Teste antes se ele é `None`.
lint/returns-none: "{name, brief} sempre retorna `None`, mas o resultado é usado aqui."
lint/no-module: O módulo {name, brief} não está entre os seus arquivos nem entre os pacotes deste exercício. Confira o nome dele.
lint/unknown-items: "O mypy não consegue saber o que {name, brief} vai conter. Adicione uma dica de tipo, como em `names: list[str] = []`."

# en/mismatches.yml
mismatch/expected: "{typed, select, undefined {} other {Depois que se digitou {typed}, }}{file, select, undefined {{how, select, is {{actor} é} printed {{actor} imprimiu} stderr {{actor} escreveu na saída de erro} message {{actor} levantou a exceção com a mensagem} showed {{actor} mostrou} drew {{actor} desenhou} gave {{actor} deu} other {{actor} retornou}}} other {Depois de executar {actor}, {file} continha}} {found}; o esperado era {expected}."
mismatch/found: "{typed, select, undefined {} other {Depois que se digitou {typed}, }}{file, select, undefined {{how, select, is {{actor} é} printed {{actor} imprimiu} stderr {{actor} escreveu na saída de erro} message {{actor} levantou a exceção com a mensagem} showed {{actor} mostrou} drew {{actor} desenhou} gave {{actor} deu} other {{actor} retornou}}} other {Depois de executar {actor}, {file} continha}} {found}."
symptom/found: "{file, select, undefined {{how, select, is {é} printed {imprimiu} stderr {escreveu na saída de erro} message {levantou a exceção com a mensagem} showed {mostrou} drew {desenhou} gave {deu} other {retornou}}} other {{file} continha}} {found}"
symptom/verbatim: "{text}"
symptom/sentence: "{sentence, unstopped}"
noun/it: o resultado
noun/nothing: um texto vazio
noun/kind: "{kind, select, ndarray {um array} list {uma lista} tuple {uma tupla} set {um conjunto} range {um intervalo (range)} generator {um gerador} DataFrame {um DataFrame} Series {uma Series} text {um texto} table {uma tabela} figure {uma figura} dictionary {um dicionário} number {um número} boolean {um booleano} None {um None} other {um valor}}"
noun/object: um objeto da classe {type, brief}
noun/kind-and-value: "{thing}, {value}"
noun/the-kind: "{kind, select, number {o número} text {o texto} list {a lista} other {o dicionário}} {value}"
noun/of-type: "{value, select, undefined {um valor} other {{value},}} do tipo {type, code}"
noun/type: o tipo {type, brief}
noun/duration: uma duração de {seconds} segundos
noun/give-or-take: "{value}, com margem de {margin, verbatim}"
noun/holder: um valor que contém {thing}
noun/incomparable: "{thing}, que não é possível comparar: {reason}"
reason/no-attributes: não tem atributos públicos
reason/no-value: nenhum valor foi obtido
mismatch/opaque-advice: Se a tarefa pede um objeto assim, avise seu professor.
noun/no-answer: "`...`, que não é uma resposta"
mismatch/no-value: "{actor} não deu nenhum valor."
symptom/no-value: não deu nenhum valor
noun/not-compared: "algo que não foi possível comparar com o esperado: {reason}"
reason/too-large: é grande demais
reason/too-slow: levou mais de {seconds} s
mismatch/not-compared-advice: Procure uma saída muito mais longa do que a tarefa pede. Se a sua parece certa, avise seu professor.
symptom/not-compared: não foi possível comparar
noun/row: a {row}ª linha
noun/labelled-row: a linha {label, code}
noun/table-cell: "{isNamed, select, true {a coluna {column}} other {a {column}ª célula}} de {row}{inner, select, undefined {} other { (em {inner})}}"
noun/plots: a lista de gráficos
noun/plot: o {plot}º gráfico
noun/series: a {series}ª série de {plot}
noun/box-number: "{position, plural, =0 {a ponta do bigode inferior} =1 {o quartil inferior} =2 {a mediana} =3 {o quartil superior} other {a ponta do bigode superior}} de {whole}"
noun/grid-side: a lista de {side, select, x {colunas} other {linhas}} de {whole}
noun/slice: "{isShare, select, true {a proporção} other {o nome}} da {slice}ª fatia de {whole}"
noun/part-of: "{part, code} de {whole}"
mismatch/part: "{part, capital} é {found}; o esperado era {expected}."
symptom/part: "{part} é {found}"
noun/other-values: "{thing} em que {count, count} de {total, count} valores {count, plural, one {difere} other {diferem}}"
noun/other-value: "{thing} que difere do esperado"
mismatch/extent: "{count, count} de {total, count} {total, plural, one {valor} other {valores}} {count, plural, one {difere} other {diferem}}."
mismatch/first-missing: O primeiro que falta é {value}.
mismatch/first-extra: O primeiro que sobra é {value}.
mismatch/size: "{part, capital} tem {count, count} {isTable, select, true {{count, plural, =1 {linha} other {linhas}}} other {{count, plural, =1 {item} other {itens}}}}; o esperado era {expected, count}."
noun/with-size: "{thing} que tem {count, count} {isTable, select, true {{count, plural, =1 {linha} other {linhas}}} other {{count, plural, =1 {item} other {itens}}}}"
noun/count: "{count, count}"
mismatch/shape: "{part, capital} tem a forma {shape, code}; o esperado era a forma {expected, code}."
noun/with-shape: "{thing} que tem a forma {shape, code}"
noun/shape: a forma {shape, code}
mismatch/names: "{part, capital} {missing, select, undefined {} other {não tem {missing}{extra, select, undefined {} other {, e }}}}{extra, select, undefined {} other {tem {extra}}}."
noun/with-names: "{thing} que {missing, select, undefined {} other {não tem {missing}{extra, select, undefined {} other {, e }}}}{extra, select, undefined {} other {tem {extra}}}"
noun/names: "{kind, select, label {{count, plural, one {o rótulo} other {os rótulos}}} attribute {{count, plural, one {o atributo} other {os atributos}}} column {{count, plural, one {a coluna} other {as colunas}}} other {{count, plural, one {a chave} other {as chaves}}}} {names}{isExtra, select, true { a mais} other {}}"
noun/unlabelled: "{thing}, que não tem rótulos de linha"
noun/labelled: uma Series ou um DataFrame
noun/reordered: "{thing} com os rótulos e os valores certos, mas em outra ordem"
noun/reordered-rows: as linhas em outra ordem
mismatch/order: A ordem esperada é {order}.
noun/items: "{kind, select, line {um texto com {count, count} {count, plural, =1 {linha} other {linhas}}} number {um texto com {count, count} {count, plural, =1 {número} other {números}}} row {uma tabela de {count, count} {count, plural, =1 {linha} other {linhas}}} other {uma coleção de {count, count} {count, plural, =1 {item} other {itens}}}}"
noun/other-items: "{items}, mas não com o conteúdo esperado{isOrderFree, select, true {, qualquer que seja a ordem} other {}}"
noun/count-in-any-order: "{count, count}, em qualquer ordem"
mismatch/missing-items: "O que falta{isPartial, select, true {, talvez entre outras coisas} other {}}: {items}."
mismatch/extra-items: "O que não era esperado, ou aparece vezes demais: {items}."
noun/other-text: um texto que difere do esperado, pela primeira vez na linha {line, count}
mismatch/diff-title: O esperado (-) e o seu (+){hasSpace, select, true {; · é um espaço} other {}}{hasTab, select, true {; → é uma tabulação} other {}}{hasEmptyLine, select, true {; ↵ é uma linha vazia} other {}}
noun/text-containing: um texto contendo {parts}
noun/text-without: um texto sem {parts}
noun/text-matching: um texto correspondente ao padrão {pattern, brief, 200}
noun/no-number: um texto sem números
noun/text-with-number: um texto cujo {position, select, undefined {} other {{position}º }}número é {number}
noun/text-with-numbers: um texto {count, plural, =0 {sem números} one {com 1 número, {numbers}} other {com {count, count} números, {numbers}}}
noun/numbers: "{count, plural, =0 {não ter nenhum} other {ter {count, count}: {numbers}}}"
mismatch/number: O {position}º número é {number}; o esperado era {expected}.
mismatch/not-run: "{actor} não chegou a rodar."
noun/json: JSON
noun/not-json: algo que não é JSON
mismatch/not-json: "O que {actor} {how, select, stderr {escreveu na saída de erro} message {deu como mensagem da exceção} showed {mostrou} other {imprimiu}} não pode ser lido como JSON: {reason}."
mismatch/json-advice: Imprima um único valor JSON, com `print(json.dumps(value))`, e mais nada.
mismatch/not-written: "{actor} não gravou {name}."
symptom/not-written: não gravou {name}
mismatch/handed-in-file: "O arquivo {name} que você entregou não conta: seu código precisa gravá-lo toda vez que é executado."
mismatch/unusable-file: "Depois de executar {actor}, não foi possível ler {name}: {reason}."
symptom/unusable: "{name} não pode ser usado"
noun/sheet: a planilha {sheet} de {file, brief}
mismatch/no-sheet: "{actor} gravou {file, brief}, mas o arquivo {reason}."
mismatch/unreadable-file: "{actor} gravou {file, brief}, mas não é possível lê-lo como {format, select, json {JSON} table {tabela} workbook {arquivo do Excel} database {banco de dados} other {texto}}: {reason}."
symptom/unreadable: "{file, brief} não pode ser lido"
mismatch/no-plot: "{actor} não desenhou nenhum gráfico com Matplotlib, Plotly nem turtle."
symptom/no-plot: não desenhou nenhum gráfico
mismatch/plot-kinds: "{actor} desenhou {found, list, e}{plot, select, undefined {} other { no {plot}º gráfico}}; o esperado era {expected, list, e}."
symptom/plot-kinds: desenhou outros tipos de série
noun/nothing-drawn: eixos vazios
noun/drawn: "{kind, select, line {{count, plural, one {uma linha} other {{count, count} linhas}}} scatter {{count, plural, one {um conjunto de pontos} other {{count, count} conjuntos de pontos}}} bar {{count, plural, one {um conjunto de barras} other {{count, count} conjuntos de barras}}} histogram {{count, plural, one {um histograma} other {{count, count} histogramas}}} hline {{count, plural, one {uma linha horizontal} other {{count, count} linhas horizontais}}} vline {{count, plural, one {uma linha vertical} other {{count, count} linhas verticais}}} box {{count, plural, one {um diagrama de caixa} other {{count, count} diagramas de caixa}}} image {{count, plural, one {uma imagem ou um mapa de calor} other {{count, count} imagens ou mapas de calor}}} contour {{count, plural, one {um gráfico de contorno} other {{count, count} gráficos de contorno}}} pie {{count, plural, one {um gráfico de pizza} other {{count, count} gráficos de pizza}}} area {{count, plural, one {uma área preenchida} other {{count, count} áreas preenchidas}}} other {{count, plural, one {uma série de outro tipo} other {{count, count} séries de outro tipo}}}}"
mismatch/not-raised: "{actor} terminou sem nenhuma exceção; o esperado era que levantasse {raises, brief}."
symptom/not-raised: não levantou {raises, brief}
mismatch/returned-exception: Escreva `raise` no lugar de `return`.
mismatch/exit: "{actor} {found, select, undefined {não chegou ao fim} other {terminou com o código de saída {found}}}; o esperado era {expected, select, undefined {outro código de saída, para indicar que falhou} 0 {o código de saída 0, que indica sucesso} other {o código de saída {expected}}}."
symptom/exit: "{found, select, undefined {não chegou ao fim} other {terminou com o código de saída {found}}}"
mismatch/last-message: A última mensagem foi {text, brief, 300}.
mismatch/exit-advice: Um script define seu código de saída com {call, code}.
noun/expected-raise: que levantasse {raises, brief}
noun/expected-output: a saída {value}
noun/expected-numbers: "{isOutput, select, true {uma saída} other {um texto}} com os números {numbers}"
noun/expected-parts: "{isOutput, select, true {uma saída} other {um texto}} com {parts, list, e}"

# en/nouns.yml
noun/list: "{items, list, e}"
noun/more: mais {count, count}
noun/ordinal: "{count, count}"
noun/as-it-is: "{text, verbatim}"
noun/size: "{size, bytes}"

# en/points.yml
sealed/wrong: Essa não é a resposta certa. Esta verificação não mostra o que espera.
sealed/digits: Os números são arredondados para {digits, count} {digits, plural, one {algarismo significativo} other {algarismos significativos}} antes da comparação.
bonus/heading: Bônus
bonus/optional: Isto é opcional. Se você não fizer, não perde nada.
bonus/summary: "{hasEarned, select, true {A pontuação inclui um bônus de {earned}, de um máximo de {offered}.} other {O bônus opcional vale {offered}, e a pontuação não inclui nada dele.}}"
bonus/score: "{score, verbatim} de bônus"
bonus/name: "{name, verbatim} ({isEarned, select, true {bônus} other {bônus, não obtido}})"
bonus/mark: Bônus
bonus/given: "{points} a mais"
bonus/open: um bônus de {points}, {status, select, undefined {correção manual} other {ainda sem correção}}
bonus/pass-mark: A pontuação é {score, verbatim}. Para passar, todas as verificações precisam passar, e os pontos de bônus não substituem isso.
later/score: "{score, verbatim} pontos até agora"
later/hidden: Sua nota final também vai contar {count, count} {count, plural, one {verificação oculta, que vale} other {verificações ocultas, que valem}} {points}{bonus, select, undefined {} other { e um bônus de {bonus}}}. Só o seu professor {count, plural, one {a} other {as}} executa.
later/marks: Esses pontos vão contar na sua nota final.

# en/reading.yml
reason/large-file: tem mais de {most, bytes}
reason/empty: está vazio
reason/many-cells: tem mais de {millions} milhões de células
reason/same-column-name: a primeira linha dá a duas colunas o nome {name}
reason/unnamed-columns: a primeira linha deixa várias colunas sem nome
read/name-each-column: A primeira linha deve dar a cada coluna um nome próprio, sem nenhum título acima dela.
reason/uneven-row: "a primeira linha nomeia {columns, count} {columns, plural, one {coluna} other {colunas}}, mas a {nth}ª linha abaixo dela tem {cells, count} {cells, plural, =1 {célula} other {células}}: {row, brief}"
read/fill-each-row: Cada linha precisa de uma célula para cada coluna, com o mesmo separador entre elas.
reason/open-quote: há aspas que nunca são fechadas
reason/stray-quote: há aspas fora do lugar perto da linha {line, count}
read/let-csv-quote: O módulo `csv` e o `to_csv` do pandas colocam as aspas certas para você.
read/python-for-json: É assim que o Python mostra um valor, com as aspas e as palavras dele. `json.dumps(value)` o transforma em JSON.
read/unfinished-json: O conteúdo para no meio. Tudo foi gravado, e o arquivo foi fechado?
read/several-json-values: "Há vários valores seguidos. Um JSON é um único valor: reúna-os em uma lista e grave-a uma só vez."
reason/deeply-nested: tem mais de {levels} níveis de aninhamento
reason/starts-with: começa com {text, brief}
reason/goes-wrong: deixa de ser válido na linha {line, count}, em {text, brief}
reason/large-archive: descompactado, tem mais de {most, bytes}
reason/no-workbook: não é um arquivo do Excel completo
read/save-workbook: Grave-o com `to_excel` ou com o openpyxl, e feche-o ou salve-o. Dar a um texto a extensão `.xlsx` não o transforma em um arquivo do Excel.
reason/no-sheet: não tem a planilha {sheet}, só {sheets}
read/rename-sheet: Renomeie a planilha {near} para {sheet}.
reason/no-database: não é um arquivo SQLite completo
read/save-database: Grave-o com `sqlite3`, e chame `commit()` e `close()` na conexão.
reason/no-table: não tem a tabela {table}{tables, select, undefined {} other {, só {tables}}}
read/commit: Uma tabela do banco de dados está vazia ou não existe. As alterações só são salvas quando você chama `commit()` na conexão. Depois, chame `close()`.
noun/in-database: "{part, select, undefined {a} other {{part} na}} tabela {table}"
noun/database-table: a tabela {table} de {file, brief}

# en/report.yml
noun/points: "{points} {points, plural, =0 {pontos} one {ponto} other {pontos}}"
noun/failures: "{count, count} {kind, select, hidden {{count, plural, one {verificação oculta} other {verificações ocultas}}} test {{count, plural, one {teste} other {testes}}} other {{count, plural, one {verificação} other {verificações}}}}"
noun/questions: "{count, count} {count, plural, one {questão que vale} other {questões que valem}} {points}"
noun/cell-number: célula {cell}
noun/line-number: linha {line}
report/outcome: "{outcome, select, passed {passou} wrong {resultado errado} error {parou com um erro} missing {não foi encontrado} timeout {o tempo acabou} memory {a memória acabou} outputLimit {saída longa demais} crashed {o Python fechou de repente} overBudget {resultado certo, mas acima do limite} other {não executada}}"
report/score: "{score, verbatim} pontos"
report/all-tasks: Todas as tarefas
report/no-score: Ainda sem pontuação
report/some-passed: "{passed, count} de {count, count} {count, plural, one {verificação passou} other {verificações {passed, plural, =1 {passou} other {passaram}}}}."
report/all-passed: "{count, plural, =0 {Aqui nada é verificado automaticamente.} one {A verificação passou.} other {Todas as {count, count} verificações passaram.}}"
report/graded-commit: Commit avaliado
report/fixed: "Corrigido desde a última vez:"
report/broken: "Deixou de funcionar:"
report/start-with: "Corrija isto primeiro:"
report/unconfined: Neste sistema, seu código foi executado {level, select, none {sem isolamento} other {com isolamento parcial}}
report/cell-counting: As células são contadas desde o início do notebook, incluindo as de texto.
report/rows-left-out: … e mais {count, count}
report/lines-left-out: … {count, select, undefined {linhas omitidas} other {{count, count} {count, plural, one {linha omitida} other {linhas omitidas}}}} …
report/problems: "{count, plural, one {O que corrigir} other {Corrija isto primeiro}}"
report/later-problems: Depois
report/more-problems: Mais {count, count} {count, plural, one {problema, que será explicado} other {problemas, que serão explicados}} quando você corrigir os de cima
report/failed-cells: "{hasProblems, select, true {Outras células} other {Células}} que falharam"
report/notes: Observações
report/folded-notes: "{count, count} {count, plural, one {observação} other {observações}}"
report/overview: Resumo
report/passes: "{count, count} {count, plural, one {verificação passou} other {verificações passaram}}"
report/task-passes: "{count, plural, =0 {manual} other {{passed} de {count}}}"
report/to-do: "{isUntouched, select, true {O que fazer} other {Falta fazer}}"
report/begin: As verificações estão funcionando, e você já pode começar.
report/to-do-advice: "Faça estas tarefas uma de cada vez: coloque seu código no lugar do código provisório, salve e verifique de novo."
report/part-of: parte de {check, verbatim} ({score, verbatim})
report/all-skipped: "{failures} sem executar"
report/syntax-stops: Um erro de sintaxe impede {failures}
report/cost: custa {points}{failures, select, undefined {} other { em {failures}}}
report/followers: "{count, plural, one {O valor de {names} é calculado} other {Os valores de {names} são calculados}} a partir de {source, code}, então corrija isto primeiro."
report/members: "{isWhole, select, true {O que isto impede} other {O que também falha por este motivo}}"
report/hint: "Dica:"
report/hidden-check-advice: Uma verificação oculta só mostra o resultado. Teste seu código também com outras entradas.
report/hidden-check-waits: Uma verificação oculta também só é executada quando passam as tarefas em que ela se baseia.
report/line-count: ({count, count} {count, plural, one {linha} other {linhas}})
report/source: "{line, select, undefined {A linha} other {{isDefinition, select, true {Definição na linha} other {Linha}} {line}}}"
report/frame: "{name, select, undefined {Nível principal} other {Em {name, brief, 500}}}"
report/frame-variables: com {variables, verbatim}
report/recursion: … mais {count, count} {count, plural, one {chamada recursiva} other {chamadas recursivas}} …
report/variables: "As variáveis naquele momento:"
report/calls: As chamadas que levaram até ali
report/setup: A preparação da verificação
report/fix: Uma mudança que dá o resultado esperado
report/stdout: Seu código imprimiu
report/stderr: Avisos e saída de erro
marks/heading: Corrigido pelo seu professor
marks/apart: Além desta pontuação, seu professor corrige manualmente {questions}.
marks/awaited: Seu professor ainda vai corrigir {questions}.
marks/changed: "Seu professor deu a você {points} {isMore, select, true {a mais} other {a menos}} do que as verificações deram."
marks/given: "Seu professor corrigiu manualmente {count, count} {count, plural, one {questão} other {questões}}, e deu a você {score, verbatim} pontos nessa parte."
marks/late: O trabalho foi entregue com {days, count} {days, plural, one {dia} other {dias}} de atraso{penalty, select, undefined {} other {, o que custou {penalty}}}.
marks/open: "{points}, {status, select, undefined {correção manual} other {ainda sem correção}}"
marks/adjusted: "{score, verbatim}, {points} {isMore, select, true {a mais} other {a menos}} do que as verificações deram"
report/marked-table: "Sua tabela, com ✗ em cada valor que difere:"
steps/heading: O que seu código fez, passo a passo
steps/call: chamada
steps/true: verdadeiro
steps/false: falso
steps/pass: iteração {count}
steps/loop-end: "{count, plural, =0 {não é executado} one {termina depois de {count, count} iteração} other {termina depois de {count, count} iterações}}"
steps/return: retorna {value, brief, 500}
steps/end: termina sem `return`
steps/raise: levanta {value, brief, 500}
steps/gap: … {count, count} {count, plural, one {passo omitido} other {passos omitidos}} …
steps/stopped: a execução é interrompida
steps/prints: imprime {text, brief, 500}
steps/read: com {variables, verbatim}
steps/cell: "{name, code} recebe {value, code} na linha {row, code}, coluna {column, code}"
steps/stack: "Chamadas:"
steps/table: "{name, code}{hasChanged, select, true { (as células que mudaram estão marcadas)} other {}}"
steps/runs: é executada
steps/position: "Passo {number} de {count}{place, select, undefined {} other { · {place, verbatim}}}:"
steps/variables: "Variáveis:"
steps/slider: Passo
steps/back: Anterior
steps/next: Próximo
page/title: Feedback
page/plots: Seus gráficos
page/other-plots: Seus outros gráficos
page/plot: Gráfico {number}
page/see-plot: Isto se refere ao gráfico {number}, mostrado acima.
page/code: Seu código
page/heat: A cor mostra a maior fração do tempo que cada linha ocupou em alguma das execuções.
page/first-lines: "{place, verbatim}, primeiras {count} linhas"
usage/heading: Tempo e memória
usage/profile: "{check, select, undefined {Para onde vão o tempo e a memória} other {Perfil de {check, verbatim}}}"
usage/growth: O trabalho cresce como {measured}; o limite é {allowed, brief, 500}.
usage/interpreted: O Python interpreta estas instruções uma por uma toda vez que a linha é executada, conferindo os tipos pelo caminho, então um laço paga por todas elas em cada iteração{compiledHelps, select, true {; já uma função embutida ou do NumPy faz o laço em código compilado} other {}}.
usage/inside-instruction: "Aqui essa é a parte menor: uma execução leva {each, seconds}, e a maior parte desse tempo é gasta dentro de uma instrução, como uma chamada ou uma busca em uma lista."
usage/bytecode: O que o Python faz na linha mais custosa (`dis`)
usage/steps: Executou {count, count} {count, plural, =1 {linha} other {linhas}} do seu código
usage/peak: pico de {peak, bytes} de memória alocada
usage/speedup: "{factor} vezes a velocidade de {over, brief, 500}"
usage/at-size: "Com n = {n, count}:"
usage/unknown: sem dados
usage/hot-lines: Linhas mais custosas de
usage/cells: Cada célula
usage/checks: Cada verificação
curve/allowed: "limite: {allowed, verbatim}"
curve/measure: "{measure, select, steps {linhas executadas} seconds {tempo de CPU} copies {itens copiados} scans {itens percorridos} other {memória ocupada}}"
curve/size: tamanho n
curve/label: "Curva de crescimento: {measured} medido, {allowed, verbatim} permitido"
curve/caption: O trabalho, como múltiplo do que é feito no menor tamanho mostrado.
column/task: Tarefa
column/checks: Verificações
column/points: Pontos
column/line: Linha
column/event: O que aconteceu
column/time: Tempo
column/runs: Execuções
column/size: Tamanho n
column/steps: Linhas executadas
column/seconds: Tempo de CPU
column/copies: Itens copiados
column/scans: Itens percorridos
column/bytes: Memória ocupada
column/function: Função
column/calls: Chamadas
column/total-time: Tempo total
column/own-time: Tempo próprio
column/allocated: Memória alocada
column/peak: Pico de memória
column/file: Arquivo
column/cell: Célula
column/check: Verificação

# en/running.yml
reason/outside-link: é um link que leva para fora do exercício
reason/lost-link: é um link que não leva a lugar nenhum
reason/folder: é uma pasta
reason/special-file: não é um arquivo comum
reason/unreadable: não pode ser lido
reason/many-files: a pasta dele contém mais de {most, count} arquivos
reason/large-folder: a pasta dele contém mais de {most, bytes}
unusable/shrink-folder: Remova aquilo de que o exercício não precisa, como dados grandes ou pacotes instalados.
reason/utf-16: está salvo como UTF-16, que o Python não consegue ler
unusable/save-as-utf-8: Salve-o de novo com a codificação UTF-8.
reason/not-utf-8: não está em UTF-8
unusable/save-with-that: Salve-o de novo com essa codificação.
unusable/clear-outputs: Limpe as saídas dele no Jupyter e salve-o de novo.
reason/merge-conflict: contém as marcas de um conflito de merge
unusable/merge-conflict: O Git não conseguiu juntar duas versões. Abra o arquivo em um editor de texto, fique com uma versão em cada `<<<<<<<`, apague as linhas das marcas e faça o commit.
reason/lfs-pointer: é só um ponteiro do Git LFS para o notebook
unusable/lfs-pointer: Faça o commit do próprio notebook, sem o Git LFS.
reason/web-page: é uma página da web, e não um notebook
unusable/web-page: Baixe o arquivo .ipynb original (raw) e faça o commit dele.
reason/damaged-json: está danificado ou cortado, então não é mais um JSON válido
unusable/damaged-json: Volte para a última versão que o Jupyter consegue abrir, e faça o commit dela.
reason/plain-text: é um texto simples com nome de notebook
reason/damaged-cell: a célula {cell} está danificada
reason/no-cells: não tem uma lista de células, então não é um notebook
reason/long-notebook: tem mais de {most} células
reason/text-notebook: "não pode ser dividido em células, por causa da linha {line}: {problem, brief, 120}"
reason/long-text-notebook: tem células e linhas demais para um notebook
unusable/save-again: Abra-o no Jupyter, salve-o como notebook (.ipynb) e faça o commit de novo.
reason/text-cell: a célula {cell} é de texto, e esta verificação a executa como código
unusable/text-cell: Mude o tipo dessa célula para Code, e execute-a.
unusable/because: "{reason}."
reason/no-bash: precisa do Bash, que você obtém ao instalar o Git para Windows
reason/opaque: o tipo {name, verbatim} de {library, verbatim} não é um dado simples, como um número ou uma lista
reason/endless: não tem fim, ou contém mais de {count, count} itens
reason/circular: o valor contém a si mesmo
reason/deep: tem mais de {count} níveis de aninhamento
reason/same-keys: "duas das chaves ficam iguais como texto: {name, verbatim}"
reason/not-data: é {name, select, undefined {uma classe} other {do tipo {name, verbatim}}}, e não um dado
note/deadline: A execução atingiu o tempo máximo de {deadline, seconds}, então nem todas as verificações puderam ser executadas.
note/some-tasks: Só {count} das {total} tarefas {count, plural, one {foi verificada} other {foram verificadas}}.
note/replaced-tests: "Foi usada a cópia de {path, brief} que vem com o exercício, e não a sua. Se pediram que você escrevesse estes testes, avise seu professor: o `file` da tarefa precisa indicá-los."
note/no-profile: O perfil de {what, select, lines {linhas e funções} other {memória}} foi omitido, porque {cause, select, slow {rastrear a chamada demorou demais} tracer {o código usa um rastreador próprio} processes {o código é executado em vários processos} other {a chamada falhou ao ser rastreada}}.
note/empty-picture: "`savefig` salvou uma imagem vazia. Chame-o depois de desenhar, e antes de `plt.show()`."
note/plotly-not-shown: Uma figura do Plotly conta quando é mostrada com `fig.show()`, salva ou retornada.
note/unreadable-plots: "Não foi possível ler os gráficos: eles têm pontos demais, ou valores de um tipo incomum."
note/debugger: O depurador {line, select, undefined {} other {{cell, select, undefined {em {name, code}} other {na célula {cell}}}, linha {line}, }}foi ignorado, porque aqui ninguém pode digitar nele.
note/absent-program: O comando precisa de um programa que talvez falte neste computador. O erro não é seu.
note/before-load: O `before-load` do exercício falhou.
note/install: "Uma linha que instala pacotes foi ignorada: os requisitos do exercício são instalados antes."
note/exit: "`exit()` encerrou a célula {cell}. No Jupyter, isso também pararia as células seguintes."
note/magic-caught: Um comando mágico na célula {cell} capturou {name, code}, então parte dessa célula não foi executada.
input/endless: "`input()` não tem mais respostas e levanta `EOFError`, mas seu código captura esse erro e pergunta de novo. Capture só o que você espera, como em `except ValueError:`."
gap/files: O código do estudante podia ler e gravar os arquivos do usuário que executou o corretor.
gap/signals: O código do estudante podia enviar sinais a outros programas do usuário que executou o corretor.
gap/network: O código do estudante podia usar a rede e os soquetes locais.
gap/processes: Os processos não foram contados, e algum que tenha se desvinculado pode continuar em execução.
task/unknown: A tarefa {task, code} não existe.
task/known: As tarefas são {tasks, list, e}.
watch/checked: Verificado às {time, verbatim}. Salve um arquivo para verificar de novo, ou pressione Ctrl-C para parar.
watch/again: Verificando de novo…
saved/during-check: "{file, code} foi salvo ({time, verbatim}) depois que esta verificação começou. Verifique de novo."
saved/checked: "{file, code} foi verificado como estava ao ser salvo {unit, select, day {há {count} {count, plural, one {dia} other {dias}}} hour {há {count} {count, plural, one {hora} other {horas}}} minute {há {count} {count, plural, one {minuto} other {minutos}}} second {há {count} {count, plural, one {segundo} other {segundos}}} other {agora mesmo}} ({time, verbatim})."
saved/unsaved: Você executou alterações que não estão salvas.
saved/save-first: Salve o notebook, depois verifique de novo.
saved/other-notebook: Este notebook, {file, code}, não é um dos que estas tarefas verificam.
magic/purpose: Verifica seu trabalho como ele foi salvo pela última vez.
magic/usage: "`%check` verifica todas as tarefas. `%check density` verifica uma tarefa, ou várias, pelo id em exercise.yml."
magic/options: Depois podem vir opções de `exercise-checker check`, como `--no-install`.
magic/no-exercise: Não há nenhum exercise.yml em {folder, verbatim} nem nas pastas acima. Abra o notebook na pasta do exercício dele.
fault/not-yours: Não foi possível verificar seu trabalho. Isso não é um erro nas suas respostas. Mostre a mensagem abaixo ao seu professor.
install/waiting: Esperando outra execução que instala os mesmos pacotes
install/restored: O ambiente foi recuperado do cache
install/uv: Baixando o instalador uv
install/pip: Instalando com o pip
install/begun: Instalando os pacotes do exercício para o Python {version, verbatim}; as próximas execuções os reutilizam
install/compiling: Compilando o bytecode
install/done: "{count, count} {count, plural, =1 {pacote instalado} other {pacotes instalados}} em {seconds, verbatim}"

# en/tests.yml
noun/claimed: "{claim, select, unequal {algo diferente de {other}} identical {exatamente o mesmo objeto que {other}} less {menos que {other}} atMost {no máximo {other}} more {mais que {other}} atLeast {pelo menos {other}} subset {que todos os seus itens estivessem em {other}} superset {que contivesse todos os itens de {other}} within {que estivesse em {other}} notWithin {que não estivesse em {other}} contains {que contivesse {other}} lacks {que não contivesse {other}} true {que fosse verdadeiro} false {que fosse falso} other {{other}}}"
assertion/needs: "{claim, select, equal {Os dois deveriam ser iguais.} close {Os dois deveriam ser quase iguais.} unequal {Os dois deveriam ser diferentes.} identical {Os dois deveriam ser exatamente o mesmo objeto.} less {O primeiro deveria ser menor que o segundo.} atMost {O primeiro deveria ser menor ou igual ao segundo.} more {O primeiro deveria ser maior que o segundo.} atLeast {O primeiro deveria ser maior ou igual ao segundo.} subset {Cada item do primeiro deveria estar no segundo.} superset {Cada item do segundo deveria estar no primeiro.} within {O primeiro deveria estar no segundo.} other {O primeiro não deveria estar no segundo.}}"
assertion/differ-at: Em {path}, o primeiro tem {first} e o segundo tem {second}.
assertion/not-raised: Ele esperava que a exceção {raises, brief} fosse levantada, mas nenhuma foi.
assertion/other-message: A mensagem da exceção é {found, brief}; o esperado era que correspondesse a {pattern, brief}.
assertion/says: "O teste diz: {text, verbatim}."
assertion/reported: O que o teste informou
noun/the-test: o teste
test/failed: "{test, capital} falhou."
symptom/test-failed: "{test, capital} falhou"
test/unfinished: "{test, capital} não foi executado até o fim."
symptom/unfinished-test: não chegou ao fim
test/line: A linha {line} do teste, em {file, code}
test/around: O teste que executou esta linha
test/not-run: "{test} não foi executado até o fim, então não dá pontos."
test/skipped: "{test} foi pulado, então não dá pontos{reason, select, undefined {} other {: {reason}}}."
test/may-fail: "{test} está marcado como um teste que pode falhar. Ele não passou, então não dá pontos."
symptom/test-skipped: foi pulado
test/stopped: "{test} falhou: {reason, select, memory {usou mais memória do que o permitido} output {imprimiu mais do que o permitido} disk {gravou no disco mais do que o permitido} processes {iniciou mais processos do que o permitido} crash {o Python fechou durante a execução} other {ainda estava em execução quando o tempo dele acabou}}."
test/failed-because: "{test} falhou{reason, select, mustFail {: está marcado como um teste que deve falhar, mas passou} noFixture {: precisa de {fixture, brief}, que nenhum arquivo de testes ou plugin fornece} endedRun {: encerrou toda a execução dos testes} inSetup { antes de o teste em si ser executado} inTeardown { depois de o teste em si ser executado} other {}}."
test/low-score: "{test} falhou: deu à sua resposta {score} de {weight}."
tests/summary: "{passed, count} de {total, count} {total, plural, one {teste} other {testes}} de {target, brief} {total, plural, one {passou} other {{passed, plural, =1 {passou} other {passaram}}}}; {tally, list, e}."
noun/test-tally: "{count, count} {status, select, failed {{count, plural, one {falhou} other {falharam}}} skipped {{count, plural, one {foi pulado} other {foram pulados}}} other {{count, plural, one {não foi executado} other {não foram executados}}}}"
symptom/not-passed: "{test, brief} não passou"
tests/none: Nenhum teste foi encontrado em {target, brief}, então não há nada que possa passar.
symptom/no-test: nenhum teste foi executado
tests/example-rule: Os exemplos são as linhas de uma docstring que começam com `>>> `.
tests/name-rule: Os testes são funções cujo nome começa com `test`.
tests/write-one: Escreva um como `def test_total():`, com um `assert` dentro.
tests/restore: Se você alterou ou moveu os arquivos de teste, restaure-os.
tests/exit: Os testes de {target, brief} passaram, mas o pytest terminou com o código de saída {exit}.
symptom/pytest-exit: o pytest terminou com o código de saída {exit}
own-tests/fail-on-right: Para valer pontos, seus testes primeiro precisam passar com um código certo. Eles não passam com a versão certa {version, brief}.
own-tests/mistaken: O erro está no teste. Compare o que ele espera com o enunciado, e use só os nomes e o comportamento que o enunciado descreve.
symptom/fails-on-right: um teste falha com um código certo
own-tests/none-passed: Para valer pontos, seus testes primeiro precisam passar com um código certo. Com a versão certa {version, brief}, nenhum teste chegou ao fim e passou.
own-tests/skipped: Um teste pulado não dá pontos.
own-tests/not-run: Os testes não foram executados com {version, brief}.
own-tests/missed: Seus testes detectaram {caught, count} de {total, count} {total, plural, one {versão errada} other {versões erradas}}. Nenhum deles falha com {names, list, nem}, embora {count, plural, one {essa versão tenha} other {cada uma dessas versões tenha}} um erro.
own-tests/add-one: Adicione um teste que passe com um código certo e falhe com {count, plural, one {essa versão} other {uma dessas versões}}. Um teste só pode falhar onde tem um `assert`, ou onde o código levanta uma exceção.
symptom/missed-versions: não detectou {names, list, nem}
example/failed: "{call} {actual, select, undefined {deu `None` e não imprimiu nada} other {{hasRaised, select, true {levantou} other {deu}} {actual}}}; o esperado era {expected, select, undefined {não ter saída} other {{mustRaise, select, true {que levantasse } other {}}{expected}}}."
symptom/example: "{call, select, undefined {} other {{call} }}{actual, select, undefined {deu `None` e não imprimiu nada} other {{hasRaised, select, true {levantou} other {deu}} {actual}}}"
example/other-output: "{call} deu uma saída diferente da que o exemplo mostra."
symptom/other-output: "{call} deu uma saída diferente da que o exemplo mostra"
example/expects: O exemplo espera {exception, brief}.
example/earlier: Os exemplos anteriores
example/also-failing: "O que também falha: {examples}."
example/numpy-type: O valor está certo, mas o NumPy escreve os próprios tipos de outro jeito. Converta-o com `float()`, `int()` ou `bool()`.
example/extra-quotes: As aspas mostram que uma string foi retornada. O exemplo mostra um texto impresso, ou um valor que não é uma string.
example/missing-quotes: As aspas do exemplo indicam que uma string é retornada. Texto impresso e números não têm aspas.
example/single-quotes: O Python mostra esta string com aspas simples, e o doctest compara o texto exato.
example/equal-numbers: Os números são iguais, mas o doctest os compara como texto. `/` sempre dá um float, e `//` mantém inteiros os números inteiros.
example/in-docstring: Este exemplo está na docstring de {name, brief}. Ou o código ou o exemplo está errado.
example/rule: "{fault, select, uneven {As linhas com `...` precisam começar na mesma coluna que o `>>>`.} noSpace {Depois de `>>>` e de `...` precisa vir um espaço.} outdented {A saída esperada não pode começar mais à esquerda que o `>>>`.} other {O doctest não tem a diretiva {directive, brief, 80}.}}"
example/unreadable: O doctest não consegue ler o exemplo {line, brief} na docstring de {name, brief}.
symptom/unreadable-example: tem um exemplo que não pode ser lido
example/too-few: "{owner} {count, plural, =0 {não tem nenhum exemplo} one {tem 1 exemplo} other {tem {count, count} exemplos}} de docstring; o mínimo é {atLeast}."
symptom/examples: "{count, plural, =0 {não tem nenhum exemplo} one {tem 1 exemplo de docstring} other {tem {count, count} exemplos de docstring}}"
example/how-to-write: "Escreva os exemplos na docstring, o texto entre aspas triplas logo abaixo da linha `def`: uma linha com `>>> ` e uma chamada, depois uma linha com o resultado."
example/not-counted: Importações, atribuições e cópias não contam.
example/unused: Nenhum exemplo de {owner} usa {name, brief}.
symptom/no-example-uses: não tem nenhum exemplo que o use
hidden/check: Verificação oculta {number}
hidden/test: Teste oculto {number}
hidden/test-failed: Um teste oculto só mostra o resultado. Teste seu código também com outras entradas.
symptom/hidden-test: um teste oculto falhou

# en/titles.yml
title/run: executar {program, verbatim}{typed, select, undefined {} other {, digitando {typed, verbatim}}}
title/own-tests: os testes de {target, verbatim} {hasWrong, select, true {detectam as versões erradas} other {passam com um código certo}}
title/source: código-fonte de {scope, verbatim}
title/lint: "{tool, select, ruff {estilo} other {tipos}} de {paths, list, e}"
title/examples: os exemplos de {scope, verbatim}
title/statements: "{first, verbatim} (e mais {count})"
title/repeated: "{title} ({use})"

# en/unnoticed.yml
unnoticed/swallowed-error: "{line, capital} levantou {exception}. O `except` de {handler} capturou esse erro{unset, select, undefined {} other {, então {unset} nunca recebeu um valor}}."
unnoticed/let-through: "{isExit, select, true {Um `except` que não indica nenhuma classe também captura a ordem de sair, então o programa continua.} other {Esta verificação espera que o erro chegue ao código que chamou a sua função.}}"
unnoticed/went-on: Depois do bloco `except`, o Python continua na linha seguinte. Deveria ser assim?
unnoticed/compared-not-set: "{line, capital} só compara, então {first, code} fica com o valor antigo. Um único `=` atribui um valor."
unnoticed/text-and-number: "{line, capital} compara o texto {first, code} com o número {second, code}. Um texto nunca é igual a um número, mesmo que os dois pareçam iguais."
unnoticed/ordered-as-text: "{line, capital} compara textos, e não números. Os textos são ordenados caractere por caractere, então {first, code} vem antes de {second, code}."
unnoticed/chained-assignment: "{line, capital} só altera {first, code}, que é uma cópia. A própria tabela fica como estava. Atribua à tabela em um só passo, como em `table[column] = values` ou `table.loc[rows, column] = value`."
unnoticed/column-as-attribute: "{line, capital} não cria uma coluna, porque {first, code} só acessa uma que já existe. Uma coluna nova precisa de colchetes: {second, code}."
unnoticed/copy-dropped: "{line, capital} calcula um valor novo, mas nada o guarda. {first, code} fica como estava."
unnoticed/defined-again: "{line, capital} usa de novo o nome {first, code}, e assim substitui o que tinha esse nome antes. Com o anterior, a verificação passa. Esta função deveria ter outro nome?"
unnoticed/warning: "A biblioteca deu um aviso sobre esta linha: {warning, brief, 160}."
unnoticed/no-number: "{line, capital} produziu um `nan` ou um `inf`, com o aviso {warning, brief, 160}. Confira os valores que esta linha recebeu."
edit/compared-not-set: "{part, brief, 80} só compara. Um único `=` atribui um valor."
edit/text-and-number: "{part, brief, 80} compara um texto com um número."
edit/ordered-as-text: "{part, brief, 80} compara textos, e não números."
edit/chained-assignment: "{part, brief, 80} só altera uma cópia de uma parte da tabela."
edit/column-as-attribute: "{part, brief, 80} não cria uma coluna nova."
edit/copy-dropped: "{part, brief, 80} calcula um valor novo, mas nada o guarda."
edit/defined-again: "A função dessa linha substitui o que antes se chamava {part, code}."
edit/swallowed-error: Ali um `except` captura um erro que não deveria ser capturado.
