export const id = 642;
export const ids = [642];
export const modules = {

/***/ 22642:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   "default": () => (__WEBPACK_DEFAULT_EXPORT__)
/* harmony export */ });
/* harmony import */ var _formats_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(26465);
/* harmony import */ var _formats_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(97240);
/* harmony import */ var _messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6412);
/* harmony import */ var _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(64374);
// @ts-nocheck



/* harmony default export */ const __WEBPACK_DEFAULT_EXPORT__ = ({
    "missing/misspelt": (d) => "Seu código tem " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.near, "pt") + ". Se essa é a sua resposta, mude esse nome para " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.name, "pt") + "; a grafia precisa ser exatamente igual.",
    "missing/inside": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.line, "pt") + " define " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "pt") + " dentro " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .after */ .Pl)(d.owner, "pt", (" de a=da as=das o=do os=dos").trim()) + ", então o nome só existe ali. A verificação o procura no nível principal, fora de qualquer função ou classe.",
    "missing/not-run": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.line, "pt") + " define " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "pt") + ", mas a verificação não encontrou esse nome. Essa linha é executada?" + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.isNotebook, { true: "", other: " As linhas sob `if __name__ == \"__main__\":` não são executadas nesta verificação." }),
    "missing/not-a-member": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.isMethod, { true: (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.line, "pt") + " define " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "pt") + ", mas não como método. Seu `def` precisa ficar dentro da classe, com a mesma indentação dos outros métodos.", other: (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.line, "pt") + " atribui uma variável local " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "pt") + ". Um atributo precisa de `self.` antes do nome." }),
    "missing/other-name": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.line, "pt") + " define " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.other, "pt") + ". Se essa é a sua resposta, mude esse nome para " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "pt") + ". Se não, ainda falta escrever " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "pt") + ".",
    "missing/import": (d) => "A verificação usa " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "pt") + ". Adicione " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.statement, "pt") + " no início do seu código.",
    "missing/definition": (d) => "Escreva " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.name, "pt") + ". Se você já escreveu, confira se está no nível principal, e não dentro de uma função" + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.isNotebook, { true: "", other: " nem sob `if __name__ == \"__main__\":`" }) + ".",
    "submission/similar-name": (d) => "Existe " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.near, "pt") + ". Se essa é a sua resposta, " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.isMoved, { true: "mova", other: "renomeie" }) + " o arquivo para " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.file, "pt") + ".",
    "submission/other-form": (d) => "Existe " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.other, "pt") + ", mas esta tarefa precisa de " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.isScript, { true: "um script", other: "um notebook" }) + " chamado " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.file, "pt") + ".",
    "submission/absent": () => "Confira se o arquivo tem exatamente este nome, e se você fez commit e push dele.",
    "submission/copy": (d) => "Se o seu trabalho está em " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.copy, "pt") + ", salve-o como " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.file, "pt") + ". Só esse arquivo é verificado.",
    "written/backslash": (d) => "Seu código gravou um arquivo chamado " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.near, "pt") + ".",
    "written/similar-name": (d) => "Em vez disso, seu código gravou " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.near, "pt") + ". O nome e a pasta precisam ser exatamente iguais aos pedidos.",
    "written/other-files": (d) => "Seu código gravou " + d.files + ".",
    "output/not-called": (d) => "A saída mostra " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "pt") + " em si, porque a chamada nunca foi feita. Escreva " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.example, "pt") + ", com parênteses.",
    "output/returns-instead": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "pt") + " retorna um valor, mas não imprime nada. Esta tarefa pede que você o mostre com `print`.",
    "output/no-message": (d) => "Dê à exceção o texto dela entre parênteses, como em " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.example, "pt") + ".",
    "output/empty-cell": () => "Esta célula ainda não tem resposta. Aqui só esta célula conta, então escreva seu código nela, e não em uma nova.",
    "output/cell-value": () => "O Jupyter mostra o último valor de uma célula, mas isso não é uma saída impressa. Use `print`.",
    "output/nothing-printed": () => "Um script só mostra o que ele imprime, e uma função só é executada quando é chamada. Se você escreveu `main`, chame-a sob `if __name__ == \"__main__\":`.",
    "output/cell-sets-value": (d) => "Esta verificação executa a célula com um valor próprio para " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "pt") + ", mas a sua célula atribui " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "pt") + " de novo. Remova essa linha, para que a célula funcione com qualquer valor.",
    "output/printed-prompt": () => "O final está certo. Se o texto antes dele pede um dado, escreva-o como `input(\"Question: \")`; a pergunta colocada ali não conta como saída.",
    "notebook/answer-too-late": (d) => "A célula " + d.cell + " tem código para " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "pt") + ", mas esta verificação olha o seu trabalho logo depois da célula " + d.ran + ". Coloque sua resposta na célula " + d.ran + ".",
    "notebook/text-cell": (d) => "Seu código para " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "pt") + " está na célula " + d.cell + ", que é de texto, então o Python nunca o executa. " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.isText, { true: "Mova-o para uma célula de código, escrita como as outras células de código deste arquivo.", other: "Mude o tipo dessa célula de Markdown para Code." }),
    "notebook/commented-out": (d) => "Na célula " + d.cell + ", a linha que atribui " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.key, "pt") + " começa com `#`, então o Python a ignora. Remova o `#` e o espaço depois dele, e complete a linha.",
    "notebook/defined-later": (d) => "A definição de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "pt") + " só aparece mais abaixo, na célula " + d.cell + ". Mova essa parte para cima.",
    "notebook/placeholder-replaces": (d) => "Você definiu " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "pt") + " mais acima, na célula " + d.cell + ", mas este código provisório é executado depois e substitui a sua definição. Mova seu código para cá.",
    "notebook/method-outside-class": (d) => "Na célula " + d.cell + ", " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "pt") + " está fora da classe. Coloque-o dentro de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.owner, "pt") + ", com a mesma indentação dos outros métodos.",
    "notebook/failed-download": (d) => "A célula " + d.cell + " tenta baixar arquivos, mas as verificações são executadas sem rede. Coloque o arquivo na pasta do exercício e entregue-o com o seu código.",
    "notebook/tries-exception": (d) => "Se " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.statement, "pt") + ", na célula " + d.cell + ", só serve para experimentar esta exceção, apague essa linha ou coloque-a dentro de `try` e `except`.",
    "tag/misspelt": (d) => "Uma célula tem " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.near, "pt") + ". Mude isso para " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.after, "pt") + ".",
    "tag/absent": (d) => "A célula do modelo provavelmente foi apagada ou substituída. Adicione a tag " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.after, "pt") + " à célula com a sua resposta, ou copie seu trabalho para um modelo novo.",
    "notebook/run-order": () => "A ordem de execução salva no notebook é diferente da ordem na página. O corretor executa as células de cima para baixo, então um nome de uma célula posterior ou apagada não existe. Reinicie o kernel e execute todas as células para ver o que o corretor vê.",
    "difference/index-column": () => "A coluna sem nome provavelmente é o índice do DataFrame. `index=False` o deixa de fora.",
    "difference/no-header": () => "A primeira linha contém números, e ali são esperados os nomes das colunas.",
    "difference/float-key": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.float, "pt") + " é um float, e o esperado é o número inteiro. Converta-o com `int()`.",
    "difference/other-names": (d) => "Mude " + d.near + " para " + d.name + "; a grafia precisa ser exatamente igual.",
    "difference/number-as-text": () => "Os dígitos estão lá, mas como texto. Converta o texto com `float()` ou `int()`, e não formate um número que é um resultado.",
    "difference/text-as-number": () => "Aqui o esperado é um texto. `str()` ou uma f-string transforma um número em texto.",
    "difference/constant-as-text": (d) => "Escreva " + d.value + " sem aspas; com elas, é um texto.",
    "difference/no-f-string": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.field, "pt") + " não foi trocado pelo valor. Coloque um `f` antes das aspas de abertura.",
    "difference/slash-n": () => "Uma quebra de linha se escreve `\\n`, com barra invertida, e não `/n`.",
    "difference/json-twice": () => "Isto foi convertido em JSON duas vezes. Use `json.dump` ou `json.dumps` no próprio valor, e não um depois do outro.",
    "difference/nan-in-table": () => "Uma célula está vazia ou é `nan`. Se o valor é calculado, lembre que um único `nan` transforma uma soma ou média inteira em `nan`.",
    "difference/nan": () => "Um único `nan` nos dados transforma uma soma ou média inteira em `nan`. Se faltam valores, use `np.nanmean`, `np.nansum` e semelhantes, que os deixam de fora.",
    "difference/transposed": () => "As linhas e as colunas estão trocadas. Troque os dois índices, ou transponha o array com `.T`.",
    "difference/decimal-comma": (d) => "A vírgula separa isso em dois números. O Python escreve decimais com ponto: " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.number, "pt") + ".",
    "difference/wrapped-in-series": () => "O valor certo está lá, mas dentro de uma Series de um só item. `.iloc[0]` o tira de lá.",
    "difference/wrapped": () => "O valor certo está lá, mas dentro de uma lista ou um array de um só item. `[0]` o tira de lá.",
    "difference/nesting": () => "Os itens e a ordem deles estão certos; só a forma de agrupá-los é diferente.",
    "difference/reversed": () => "Os itens estão certos, mas na ordem inversa.",
    "difference/order": () => "Os itens estão certos, mas na ordem errada.",
    "difference/spacing": () => "Só os espaços ou as quebras de linha são diferentes.",
    "difference/case": () => "Só as maiúsculas e minúsculas são diferentes.",
    "scale/sign": () => "Só o sinal está errado. Procure uma subtração invertida, ou um sinal de menos que se perdeu.",
    "scale/percent": () => "Isso é 100 vezes maior que o esperado. Confira a unidade: uma porcentagem, por exemplo, é 100 vezes a fração.",
    "scale/power-of-ten": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.isSingle, { true: "Esse valor é", other: "Cada número errado é" }) + " " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.isHuge, { true: "10^" + d.power, other: (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.factor, "pt") }) + " vezes " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.isSmall, { true: "menor", other: "maior" }) + " que o esperado. A causa pode ser uma unidade não convertida, ou um fator errado ou ausente.",
    "scale/kelvin": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.isSingle, { true: "Esse valor", other: "Cada número errado" }) + " tem um desvio de 273.15, a diferença entre kelvin e graus Celsius.",
    "scale/rounded": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.isSingle, { true: "Esse valor está certo, mas arredondado", other: "Os números que diferem estão certos, mas arredondados" }) + ". Mantenha todos os dígitos; arredonde só onde a tarefa pedir.",
    "scale/truncated": () => "A parte decimal se perde. `//`, `int()` e `round()` sem casas decimais dão números inteiros; `/` mantém essa parte.",
    "none/from-print": () => "`print` só mostra um valor, e dá `None`.",
    "none/in-place-call": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.isOfList, { true: "", other: "Com `inplace=True`, " }) + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.method, "pt") + " altera o próprio objeto e dá `None`. Chame-o em uma linha separada, sem usar o resultado.",
    "placeholder/function": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "pt") + " ainda não tem código seu. Substitua o código provisório pela sua solução, depois salve e entregue o arquivo.",
    "result/prints-instead": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "pt") + " imprime algo, mas não retorna o resultado. `print` só mostra um valor; `return` o entrega a quem fez a chamada.",
    "result/no-return": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "pt") + " não tem um `return` próprio com um valor, então dá `None`. Termine a função com `return` e o resultado.",
    "result/returns-none-call": (d) => "O `None` vem " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .after */ .Pl)(d.line, "pt", (" de a=da as=das o=do os=dos").trim()) + ".",
    "result/returns-none": (d) => "Esta chamada terminou " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .after */ .Pl)(d.line, "pt", (" em a=na as=nas o=no os=nos").trim()) + ", que dá `None`.",
    "result/reaches-end": (d) => "Esta chamada chegou ao fim de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "pt") + " sem encontrar um `return`, e por isso deu `None`. Todo caminho dentro da função precisa de um.",
    "result/unused-parameter": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "pt") + " nunca usa o parâmetro " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.unusedParameter, "pt") + ", então o que a verificação passa não tem efeito.",
    "result/global-for-parameter": (d) => "A linha " + d.line + " lê " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "pt") + ", uma variável de fora da função. Use " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.unusedParameter, "pt") + " ali.",
    "placeholder/value": () => "`...` é o código provisório do modelo. Substitua-o pela sua resposta.",
    "result/not-called": (d) => "Isso é " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.type, { "function": "a própria função", other: "o próprio método" }) + ", porque a chamada nunca foi feita. Para fazê-la, coloque parênteses depois do nome" + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.call, { undefined: "", other: ", como " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .after */ .Pl)(d.call, "pt", (" em a=na as=nas o=no os=nos").trim()) }) + ".",
    "result/defined-as-function": (d) => "`def` fez de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "pt") + " uma função, mas a verificação pede um valor com esse nome. Guarde o valor com `=`.",
    "result/complex": () => "O `j` indica um número complexo. `**` dá um quando eleva um número negativo a uma potência que não é inteira.",
    "result/list-for-generator": () => "Uma função dá um gerador quando produz seus itens com `yield`, e não em uma lista.",
    "endless/change-after-loop": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.line, "pt") + " vem depois do laço. Para fazer parte dele, ela precisa de mais indentação.",
    "endless/no-exit": () => "Este laço `while` não tem `break` nem `return`, então nunca termina.",
    "endless/nothing-changes": (d) => "Nenhuma linha deste laço `while` altera " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)(d.names, "pt", (" nem").trim()) + ", então a condição dele continua verdadeira.",
    "endless/change-skipped": (d) => "Este laço `while` ainda estava em execução. O que a condição dele lê só muda " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .after */ .Pl)(d.lines, "pt", (" em a=na as=nas o=no os=nos").trim()) + ", e uma iteração pode pular " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.pt, { one: "essa linha", other: "essas linhas" }) + ".",
    "endless/get-closer": () => "Confira se cada iteração chega mais perto do fim.",
    "endless/while": (d) => "Este laço `while` ainda estava em execução. Confira se ele pode terminar: " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.pt, { "0": "ele chega alguma vez a um `break` ou `return`?", other: "imprima " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)(d.names, "pt", (" e").trim()) + " em cada iteração, e veja se a condição fica mais perto de ser falsa." }),
    "timeout/sleep": () => "Ele estava esperando em `sleep`. Encurte ou remova a pausa.",
    "endless/list-grows": (d) => "Este laço percorre " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.source, "pt") + " enquanto " + d.line + " acrescenta itens ali, então ele nunca chega ao fim. Adicione os itens a outra lista.",
    "timeout/general": () => "Procure um laço que nunca termina, ou um trabalho que se repete muito mais vezes do que o necessário.",
    "limit/deadline": () => "Acelere primeiro as partes mais lentas do seu código; é bem possível que esta parte esteja certa.",
    "limit/memory": () => "Procure uma lista ou um array que cresce sem fim, ou que é muito maior do que você queria.",
    "limit/output": () => "Procure um `print` dentro de um laço que se repete muitas vezes ou nunca termina.",
    "limit/disk": () => "Procure uma gravação dentro de um laço que se repete muitas vezes ou nunca termina.",
    "limit/processes": () => "Use um pool com poucos processos, e inicie-o uma só vez.",
    "checker/unavailable": () => "Isto não é um erro do seu trabalho. A verificação será feita quando seu professor executar o corretor.",
    "checker/failed": () => "Provavelmente o erro não é seu, então mostre isto ao seu professor. Também pode acontecer se o seu código substitui partes do Python ou de uma biblioteca.",
    "crash/segfault": () => "A causa pode ser uma recursão muito profunda, ou uma falha dentro de uma biblioteca compilada.",
    "crash/exit": () => "Procure uma chamada de `os._exit()`, que encerra o Python na hora.",
    "text/case-or-spacing": (d) => d.text + " aparece com outras maiúsculas ou outros espaços. As duas coisas precisam ser exatamente iguais.",
    "text/look-alike": (d) => "Parece que " + d.text + " está lá.",
    "output/in-prompt": (d) => "O texto esperado está na pergunta " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.prompt, "pt") + " de `input()`, e esta verificação não conta essas perguntas como saída. Mostre esse texto com `print`.",
    "output/on-stderr": () => "O texto esperado foi para a saída de erro, como acontece com o de `sys.exit(text)`. Mostre-o com um `print` comum.",
    "output/on-stdout": () => "O texto esperado foi impresso como saída comum. Use `print(text, file=sys.stderr)`, ou `sys.exit(text)` para terminar com ele.",
    "noun/characters": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.kind, { space: "um espaço", invisible: "um caractere invisível", other: (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.text, "pt") }) + " (" + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .verbatim */ .Bj)(d.codes, "pt") + ")",
    "look-alike/pair": (d) => "Aqui há " + d.found + " no lugar " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .after */ .Pl)(d.wanted, "pt", (" de a=da as=das o=do os=dos").trim()) + ". São parecidos, mas são caracteres diferentes.",
    "look-alike/invisible": (d) => "Os dois textos parecem iguais, mas só um tem " + d.characters + ".",
    "look-alike/copy": () => "Copie o texto do enunciado.",
    "remedy/membership": (d) => "`in` percorre " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.name, "pt") + " item por item, toda vez. Guarde esses itens em um `set`, que encontra qualquer um em um só passo.",
    "remedy/list-search": (d) => "`count` e `index` percorrem " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.name, "pt") + " item por item, toda vez. Percorra uma só vez, e guarde as contagens ou as posições em um `dict`.",
    "remedy/list-remove": (d) => "`remove` procura em " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.name, "pt") + " e desloca os itens seguintes, toda vez. Monte uma lista nova com os itens que você quer manter.",
    "remedy/list-slice": (d) => "Uma fatia da lista " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.name, "pt") + " é uma cópia, feita de novo toda vez. Deixe a lista inteira e trabalhe com uma posição dentro dela.",
    "remedy/list-front": (d) => "Adicionar ou remover no início da lista " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.name, "pt") + " desloca todos os outros itens. Trabalhe no final dela, ou use um `collections.deque`.",
    "remedy/list-copy": (d) => "`+` copia todo o conteúdo de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.name, "pt") + " toda vez. Use o método `append` ou `extend`; para adicionar no início, adicione no final e inverta a ordem uma só vez ao terminar.",
    "remedy/array-copy": (d) => "Isto copia todo o conteúdo de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.name, "pt") + " toda vez. Reúna as partes em uma lista, e junte-as uma só vez depois do laço.",
    "remedy/array-delete": (d) => "Tirar um item copia todo o conteúdo de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.name, "pt") + " toda vez. Selecione de uma só vez os itens que você quer manter, como em `a[a > 0]`.",
    "remedy/listed-keys": (d) => "Isto cria uma lista a partir de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.name, "pt") + " e a percorre, toda vez. Use `in` no próprio dicionário, que encontra uma chave em um só passo.",
    "remedy/repeated-calls": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.name, "pt") + " calcula os mesmos resultados repetidas vezes. Guarde-os, com `@functools.cache` ou um `dict`, ou construa-os em um laço.",
    "remedy/array-loop": (d) => "O laço pega os itens do array " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.name, "pt") + " um de cada vez. Use uma operação de arrays, para que o NumPy trabalhe com todos de uma vez.",
    "remedy/row-loop": (d) => "Isto pega as linhas de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.name, "pt") + " uma de cada vez. Calcule com colunas inteiras, como em `table[\"a\"] * table[\"b\"]`, para que o pandas trabalhe com todas as linhas de uma vez.",
    "remedy/item-call": (d) => "As funções `sum`, `min`, `max` e `map` do Python pegam os itens do array " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.name, "pt") + " um de cada vez, assim como `np.vectorize`. Calcule com o array inteiro, como em `a * 2` ou `a.sum()`.",
    "remedy/rescan": (d) => "Isto parece um só passo, mas percorre todo o conteúdo de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.name, "pt") + " toda vez. Leve um resultado acumulado de uma iteração para a seguinte, ou ordene ou selecione uma só vez, fora do laço.",
    "remedy/same-result": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.name, "pt") + " percorre todos os itens em cada iteração, e sempre dá o mesmo resultado. Calcule isso uma só vez, antes do laço.",
    "remedy/table-filter": (d) => "Isto compara todo o conteúdo de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.name, "pt") + " para cada valor que você procura. `groupby` ou `merge` trata todos os valores de uma vez.",
    "remedy/whole-file": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.name, "pt") + " carrega o arquivo inteiro de uma vez. Percorra o próprio arquivo aberto, como em `for line in file:`, que lê uma linha de cada vez.",
    "remedy/throwaway-list": (d) => "Esta lista é montada só para que " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.name, "pt") + " a percorra uma vez. Use um gerador ou o próprio `range`, que dá um item de cada vez.",
    "blame/repeated-calls": (d) => d.source + " repete chamadas que já foram feitas.",
    "blame/busiest": (d) => "A linha mais executada é " + d.source + ".",
    "blame/slowest": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.n, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.pt, { "0": "", other: "Com n = " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.n, "pt") + ", " }) + d.source + " ocupa " + d.percent + "% do tempo.",
    "blame/most-items": (d) => "A linha que " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.how, { copied: "copia", other: "lê" }) + " mais itens é " + d.source + ".",
    "blame/most-memory": (d) => "A linha que usa mais memória é " + d.source + ".",
    "remedy/huge-result": () => "Isto constrói algo muito maior que a entrada, como uma tabela com todos os pares de itens. Procure um jeito que não precise disso.",
    "blame/allocates": (d) => "Dessa memória, " + d.source + " aloca " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .bytes */ .ee)(d.size, "pt") + ".",
    "noun/measured-amount": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.isCutShort, { true: "mais de ", other: "" }) + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.unit, { bytes: (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .bytes */ .ee)(d.amount, "pt"), seconds: (0,_formats_js__WEBPACK_IMPORTED_MODULE_3__/* .formatSeconds */ .Xo)(d.amount, "pt"), exactBytes: (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.amount, "pt") + " " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.amount, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.pt, { one: "byte", other: "bytes" }), other: (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.amount, "pt") }),
    "noun/growth": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.isBeyond, { true: "`n^4` ou pior", other: (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.growth, "pt", (" 500").trim()) }),
    "budget/steps": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.actor, { undefined: "Executou", other: d.actor + " dá o resultado certo, mas executou" }) + " " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.isCutShort, { true: "mais de ", other: "" }) + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.amount, "pt") + " " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.amount, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.pt, { one: "linha", other: "linhas" }) + " do seu código; o limite é " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.allowed, "pt") + ".",
    "budget/steps-symptom": () => "executou linhas demais",
    "budget/memory": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.actor, { undefined: "Chegou", other: d.actor + " dá o resultado certo, mas chegou" }) + " a ocupar " + d.peak + " de memória; o limite é " + d.allowed + ".",
    "budget/memory-symptom": () => "usou memória demais",
    "budget/speedup": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.actor, { undefined: "Tem", other: d.actor + " dá o resultado certo, mas tem" }) + " " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.isCutShort, { true: "menos de ", other: "" }) + d.factor + " vezes a velocidade de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.over, "pt") + "; o pedido é " + d.atLeast + " vezes.",
    "budget/speedup-times": (d) => "Levou " + d.own + ", e " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.over, "pt") + " levou " + d.theirs + ".",
    "budget/speedup-symptom": () => "não alcança a velocidade pedida",
    "budget/growth-figures": (d) => "De n = " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.from, "pt") + " a n = " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.to, "pt") + ", " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.axis, { steps: "o número de linhas executadas", copies: "o número de itens copiados", scans: "o número de itens percorridos", bytes: "a memória ocupada", other: "o tempo de CPU" }) + " foi " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .after */ .Pl)(d.first, "pt", (" de a=da as=das o=do os=dos").trim()) + " para " + d.last + "; um crescimento como " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.allowed, "pt") + " daria cerca " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .after */ .Pl)(d.expected, "pt", (" de a=da as=das o=do os=dos").trim()) + ".",
    "budget/growth": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.actor, { undefined: "O", other: d.actor + " dá o resultado certo, mas o" }) + " trabalho cresce como " + d.measured + "; o limite é " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.allowed, "pt") + ".",
    "budget/growth-symptom": (d) => "cresce como " + d.measured,
    "budget/unfinished": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.actor, { undefined: "Ainda", other: d.actor + " dá o resultado certo, mas ainda" }) + " estava em execução depois de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_3__/* .formatSeconds */ .Xo)(d.time, "pt") + " com n = " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.n, "pt") + ", então não foi possível confirmar um crescimento como " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.allowed, "pt") + ".",
    "budget/unfinished-symptom": () => "demora demais nos tamanhos maiores",
    "noun/measured-again": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.part, { setup: "a preparação " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .after */ .Pl)(d.actor, "pt", (" de a=da as=das o=do os=dos").trim()), baseline: "o código de referência para " + d.actor, other: d.actor }) + " (em outra execução, para medir o custo)",
    "noun/measured-at-size": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.part, { setup: "a preparação " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .after */ .Pl)(d.actor, "pt", (" de a=da as=das o=do os=dos").trim()), baseline: "o código de referência para " + d.actor, other: d.actor }) + " (na medição com n = " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.n, "pt") + ")",
    "budget/baseline-failed": () => "O código de referência faz parte do exercício, então avise seu professor.",
    "budget/not-measured": (d) => d.actor + " dá o resultado certo, mas não foi possível medir o custo: " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.blindSpot, { tracer: "o código desliga ou substitui o rastreamento que o mede", processes: "o código faz o trabalho em outros processos", other: "nenhuma medida foi obtida" }) + ".",
    "budget/without-tracer": () => "Remova `sys.settrace`, `tracemalloc` e os perfiladores do código que esta verificação chama.",
    "budget/without-processes": () => "Faça esta tarefa sem `multiprocessing`.",
    "budget/not-measured-symptom": () => "não foi possível medir",
    "cohort/graded-commit": (d) => "Foi avaliado o commit " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.commit, "pt") + ".",
    "cohort/late-commit": (d) => "O commit " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.commit, "pt") + " chegou atrasado, e não ganharia mais pontos.",
    "cohort/commit-in-time": (d) => "O commit " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.commit, "pt") + " chegou no prazo, e não ganharia mais pontos.",
    "cohort/worse-commit": (d) => "O commit " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.commit, "pt") + " é mais recente, mas ganharia menos pontos.",
    "cohort/later-work": () => "Há commits posteriores que mudam as respostas, mas eles chegaram depois do prazo e não foram avaliados.",
    "return/title": (d) => "Sua nota" + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.title, { undefined: "", other: " em " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .verbatim */ .Bj)(d.title, "pt") }),
    "return/of-record": () => "Esta é a nota que seu professor registrou. Ela pode ser diferente do feedback automático de cada push.",
    "return/group": () => "É a nota do seu grupo. Pontos ou comentários para um só integrante nunca aparecem aqui.",
    "cohort/not-graded": () => "Não foi possível avaliar esta entrega automaticamente, então ela ainda não tem pontuação.",
    "cohort/absent": () => "Nenhuma entrega foi encontrada. Se você fez uma, avise seu professor.",
    "cohort/no-commit": () => "O repositório não tem nenhum commit.",
    "cohort/none-in-time": (d) => "Não há nenhum commit antes de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .verbatim */ .Bj)(d.before, "pt") + ".",
    "cohort/handed-in-late": (d) => "A entrega foi feita em " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .verbatim */ .Bj)(d.submitted, "pt") + ", e não antes de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .verbatim */ .Bj)(d.before, "pt") + ".",
    "cohort/large-files": () => "Os arquivos guardados no Git LFS não foram baixados.",
    "cohort/unpacked": (d) => "Foi extraído o conteúdo " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .after */ .Pl)(d.archives, "pt", (" de a=da as=das o=do os=dos").trim()) + ".",
    "cohort/not-unpacked": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.name, "pt", (" 100").trim()) + " não foi extraído: " + d.refusal + ".",
    "reason/archive-password": () => "tem senha",
    "reason/no-archive": () => "não é um arquivo zip nem tar",
    "reason/archive-files": (d) => "contém mais de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.most, "pt") + " arquivos",
    "reason/archive-size": (d) => "contém mais de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .bytes */ .ee)(d.most, "pt"),
    "reason/damaged-archive": () => "está danificado, ou compactado de um jeito que o Python não consegue ler",
    "cohort/many-archives": (d) => "São extraídos no máximo " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.most, "pt") + " arquivos compactados.",
    "cohort/renamed": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.from, "pt", (" 100").trim()) + " foi avaliado como " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.file, "pt") + ".",
    "cohort/graded-folder": (d) => "Foi avaliada a pasta " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.path, "pt") + ".",
    "cohort/no-folder": (d) => "A entrega não tem a pasta " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.path, "pt") + ".",
    "cohort/empty": () => "A entrega está vazia.",
    "noun/line-of-cell": (d) => "a linha " + d.line + " da célula " + d.cell,
    "noun/line-in-task": (d) => "a linha " + d.line,
    "noun/line-in-other-file": (d) => "a linha " + d.line + " de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.file, "pt"),
    "noun/line-with-source": (d) => d.line + " (" + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.source, "pt", (" 80").trim()) + ")",
    "edit/one-change": (d) => "Uma pequena mudança " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .after */ .Pl)(d.line, "pt", (" em a=na as=nas o=no os=nos").trim()) + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.other, { undefined: "", other: ", ou " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .after */ .Pl)(d.other, "pt", (" em a=na as=nas o=no os=nos").trim()) + "," }) + " daria o resultado esperado" + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.isComplete, { true: "", other: " aqui, embora outros casos continuassem falhando" }) + ".",
    "edit/after-repair": (d) => "Isto continua falhando mesmo depois de corrigir " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.source, "pt") + ".",
    "trace/loop-ended": (d) => "O laço da linha " + d.line + " terminou depois de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.passes, "pt") + " " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.passes, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.pt, { one: "iteração", other: "iterações" }) + ".",
    "trace/loop-did-not-run": (d) => "O laço da linha " + d.line + " não foi executado nenhuma vez" + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.empty, { undefined: "", other: ", porque " + d.empty + " não tem itens" }) + ".",
    "trace/none-stored": (d) => "O `None` veio " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .after */ .Pl)(d.line, "pt", (" de a=da as=das o=do os=dos").trim()) + ": " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.method, "pt") + " altera o próprio objeto e dá `None`. Chame-o em uma linha separada.",
    "trace/not-called": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.line, "pt") + " cita uma função ou um método, mas não faz a chamada.",
    "trace/reached-end": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.isAfterLoop, { true: "Depois, ", other: "" }) + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "pt") + " chegou ao fim sem encontrar um `return`, então deu `None`.",
    "trace/first-pass-exit": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.line, "pt") + " encerrou " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.isReturn, { true: "a função na primeira iteração do laço", other: "o laço na primeira iteração" }) + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.pt, { "0": "", other: ", com " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)(d.values, "pt", (" e").trim()) }) + ".",
    "trace/items-not-seen": () => "Os outros itens nunca foram examinados.",
    "trace/no-second-pass": () => "O laço nunca consegue chegar a uma segunda iteração.",
    "trace/changed-in-loop": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.line, "pt") + " alterou " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.over, "pt") + " enquanto o laço da linha " + d.loopLine + " percorria seus itens. Por isso o laço pulou alguns: ele só viu " + d.passes + " " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .after */ .Pl)(d.items, "pt", (" de a=da as=das o=do os=dos").trim()) + ".",
    "trace/stub": (d) => "Seu código chama " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "pt") + ", que dá " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.value, "pt") + " quaisquer que sejam os argumentos. Essa função está pronta?",
    "edit/deciding-condition": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.line, "pt") + " foi " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.wasTrue, { true: "verdadeira", other: "falsa" }) + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.pt, { "0": "", other: ", com " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)(d.values, "pt", (" e").trim()) }) + ". Se tivesse sido " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.wasTrue, { true: "falsa", other: "verdadeira" }) + ", esta verificação teria passado.",
    "edit/tested-value": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.line, "pt") + " decidiu essa resposta.",
    "edit/condition-or-value": () => "O erro pode estar nesta condição, em um valor que ela usa ou em um caso que falta.",
    "trace/still-none": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "pt") + " ainda tem o `None` que recebeu " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .after */ .Pl)(d.line, "pt", (" em a=na as=nas o=no os=nos").trim()) + ".",
    "trace/answer-elsewhere": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.kind, { compared: (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.line, "pt") + " só compara; um único `=` guarda um valor.", earlier: "Essa linha é executada depois " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .after */ .Pl)(d.line, "pt", (" de a=da as=das o=do os=dos").trim()) + " e substitui o valor dela.", later: (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.line, "pt") + " não mudou isso: nunca foi executada, ou está dentro de uma função.", other: (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.line, "pt") + " atribui um nome parecido. Se essa é a sua resposta, mude esse nome para " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "pt") + "." }),
    "trace/no-branch-taken": () => "Nenhum ramo tratou esta entrada.",
    "trace/no-branch": (d) => "Nenhum ramo tratou esta entrada: " + d.line + " foi falsa, assim como qualquer `elif` abaixo dela. Não há `else`.",
    "trace/wrong-file": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.line, "pt") + " escreve esse arquivo de novo, depois que uma linha anterior já o escreveu.",
    "trace/reordered": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.line, "pt") + " influi na ordem dos itens.",
    "trace/never-changed": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.line, "pt") + " nunca deixou as linhas do seu bloco serem executadas, então " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "pt") + " ficou com o primeiro valor.",
    "trace/replaced": (d) => "Em uma iteração anterior do laço, " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "pt") + " tinha o valor esperado. " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.line, "pt") + " o substituiu em uma iteração posterior.",
    "trace/origin": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.line, "pt") + " " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.isTest, { true: "decidiu quais passos produziram", other: "produziu" }) + " " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.isPrinted, { true: "essa parte da saída", other: "este valor" }) + ".",
    "trace/there-or-missing": () => "O erro pode estar ali, ou pode faltar um passo.",
    "trace/idle-call": (d) => "A chamada de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "pt") + " executou por último " + d.line + " e não mudou " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.expression, "pt", (" 60").trim()) + ". Ela deveria mudar isso?",
    "trace/unchanged": (d) => "Nenhuma linha posterior mudou " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "pt") + " antes do seu uso.",
    "trace/skipped": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.line, "pt") + " tem as palavras esperadas, mas nunca foi executada.",
    "noun/lines-of-cell": (d) => "as linhas " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)(d.lines, "pt", (" e").trim()) + " da célula " + d.cell,
    "noun/line-range": (d) => d.first + " " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .after */ .Pl)(d.last, "pt", (" a a=à as=às o=ao os=aos").trim()),
    "trace/other-numbers": (d) => "O resultado também depende do código " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.pt, { one: "da linha", other: "das linhas" }) + " " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)(d.lines, "pt", (" e").trim()) + ".",
    "trace/other-lines": (d) => "O resultado também envolve " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)(d.lines, "pt", (" e").trim()) + ".",
    "trace/any-or-missing": () => "O erro pode estar em qualquer uma dessas linhas, ou pode faltar um passo.",
    "bad-value/replaced": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "pt") + " era " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.part, { "function": "uma função", other: d.kind }) + " até que " + d.line + " deu outro valor a esse nome. " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.user, "pt") + " ainda o usa como antes.",
    "bad-value/key-lost": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "pt") + " tinha a coluna ou chave " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.part, "pt") + " até que " + d.line + " foi executada. " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.user, "pt") + " a pede depois disso.",
    "bad-value/misread": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.line, "pt") + " leu esta tabela e chamou a primeira coluna de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.part, "pt") + ". Veja o início do arquivo: que sinal separa os valores, e que linha tem os nomes?",
    "bad-value/emptied": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.line, "pt") + " não selecionou nada, então " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "pt") + " não tem itens. Compare o que ela procura com os valores que existem.",
    "bad-value/path": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.line, "pt") + " contém esse caminho, e " + d.user + " apenas o usa.",
    "bad-value/never-set": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.line, "pt") + " não tem um ramo que dê um valor a " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "pt") + " com esta entrada, e " + d.user + " precisa dele.",
    "trace/wording": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.kind, { words: "As palavras " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .after */ .Pl)(d.line, "pt", (" de a=da as=das o=do os=dos").trim()) + " são diferentes das do texto esperado", digits: (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.line, "pt") + " mostra o número certo, mas com mais ou menos dígitos que o esperado", other: (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.line, "pt") + " tem as palavras e os números certos, mas os espaços, a pontuação ou as maiúsculas são diferentes do texto esperado" }) + ".",
    "trace/unprintable": (d) => "Nenhuma linha do seu código pode imprimir " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.word, "pt") + ".",
    "trace/printed-instead": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.line, "pt") + " imprimiu " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.text, "pt", (" 60").trim()) + " com esta entrada.",
    "trace/output-ends": (d) => "A saída termina com o que " + d.line + " imprimiu.",
    "trace/missing-before": (d) => "Falta " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.isEmpty, { true: "uma linha vazia", other: "uma linha" }) + " antes do que " + d.line + " imprimiu.",
    "trace/empty-line": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.line, "pt") + " imprimiu uma linha vazia onde nenhuma é esperada.",
    "trace/led-there": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.line, "pt") + " inicia as condições que levaram até ali.",
    "trace/similar-text": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.line, "pt") + " tem o texto mais parecido.",
    "trace/needs-branch": () => "Esta entrada precisa de um ramo próprio?",
    "trace/surplus-output": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.line, "pt") + " imprimiu algo que não foi pedido. Sem isso, a saída estaria certa. Essa linha deve ser executada aqui?",
    "trace/other-name": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.line, "pt") + " usa o nome " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.near, "pt") + ", mas a verificação procura " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "pt") + ".",
    "trace/set-elsewhere": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.line, "pt") + " atribui " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "pt") + ", mas isso não está no valor que a verificação olha. Essa é a variável certa? Ela é substituída depois?",
    "trace/never-set": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.line, "pt") + " produziu este valor, que não tem a coluna ou chave " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "pt") + ". O erro pode estar ali ou antes, ou pode faltar um passo.",
    "trace/wrong-element": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.line, "pt") + " foi a última a escrever o elemento errado " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.path, "pt") + " de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "pt") + ".",
    "trace/surplus-columns": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.line, "pt") + " " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.isAdded, { true: "adicionou a coluna " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.column, "pt") + ", que", other: "montou a tabela, e a coluna " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.column, "pt") }) + " não foi pedida.",
    "edit/none-stored": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.part, "pt", (" 80").trim()) + " altera o próprio objeto e dá `None`, e esta linha usa esse `None`.",
    "edit/result-dropped": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.part, "pt", (" 80").trim()) + " dá um resultado, mas esta linha não faz nada com ele.",
    "edit/print-for-return": () => "`print` só mostra um valor; `return` o entrega a quem fez a chamada.",
    "edit/missing-self": (d) => "Ali " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.part, "pt", (" 80").trim()) + " é uma variável local, então o objeto não guarda o valor dela.",
    "edit/shared-value": (d) => "Ali o Python cria " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.part, "pt", (" 80").trim()) + " uma só vez, então todos os usos compartilham esse valor, com tudo o que foi colocado nele.",
    "edit/return-value": () => "O que a função deve retornar neste caso?",
    "edit/missing-return": () => "O que a função deve retornar quando passa desta linha?",
    "edit/missing-call": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.part, "pt", (" 80").trim()) + " não é uma chamada: uma chamada precisa de parênteses.",
    "edit/mask-not-applied": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.part, "pt", (" 80").trim()) + " só dá `True` ou `False` para cada item. Nada usa isso para selecionar os itens.",
    "edit/item-for-list": (d) => "Em " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.part, "pt", (" 80").trim()) + ", confira qual valor é um único item e qual é uma lista.",
    "edit/overwritten": (d) => "Essa linha sobrescreve " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.part, "pt", (" 80").trim()) + ", e a linha seguinte ainda precisa do valor antigo.",
    "edit/copy": (d) => "Esta linha usa " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.part, "pt", (" 80").trim()) + " diretamente, e não uma cópia, então alterar um altera o outro.",
    "edit/comparison": (d) => "A mudança fica na comparação " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.part, "pt", (" 80").trim()) + ".",
    "edit/empty-test": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.part, "pt", (" 80").trim()) + " não reconhece todos os valores vazios, como o deste caso.",
    "edit/dedent": () => "A mudança fica na indentação dessa linha. Ela deve ficar dentro do bloco em que está?",
    "edit/indent": () => "A mudança fica na indentação dessa linha. Ela deve ficar dentro do bloco acima dela?",
    "edit/missing-else": () => "Essa linha é executada quer o `if` acima dela seja verdadeiro, quer seja falso. Deveria ser assim?",
    "edit/move-before-loop": () => "Essa linha é executada de novo em cada iteração do laço. Quantas vezes ela deve ser executada?",
    "edit/move-into-loop": () => "Essa linha é executada uma só vez, antes do laço abaixo dela. Quantas vezes ela deve ser executada?",
    "edit/exception-class": (d) => "Essa linha só captura " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.part, "pt", (" 80").trim()) + ". Que outra exceção pode ser levantada ali?",
    "edit/argument": (d) => "A mudança fica nas opções da chamada: " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.part, "pt", (" 80").trim()) + ".",
    "edit/print-space": () => "`print` coloca um espaço entre os valores separados por vírgula.",
    "edit/function": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.part, "pt", (" 80").trim()) + " faz o que você precisa aqui?",
    "edit/brackets": (d) => "A mudança fica na ordem em que o Python calcula " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.part, "pt", (" 80").trim()) + ".",
    "edit/off-by-one": (d) => "Algum número em " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.part, "pt", (" 80").trim()) + " está com um a mais ou um a menos?",
    "edit/old-value-lost": () => "Essa linha substitui o valor antigo. Ele ainda é necessário?",
    "edit/operator": (d) => "A mudança fica em um operador de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.part, "pt", (" 80").trim()) + ".",
    "edit/logic": (d) => "A mudança fica na lógica de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.part, "pt", (" 80").trim()) + ". Quando isso deve ser verdadeiro?",
    "edit/variable": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.part, "pt", (" 80").trim()) + " é o valor que você quer usar aqui?",
    "edit/constant": (d) => "A mudança fica no valor fixo em " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.part, "pt", (" 80").trim()) + ".",
    "edit/keyword": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.part, "pt", (" 80").trim()) + " faz o que você precisa aqui?",
    "edit/conversion": (d) => "É preciso converter ou preparar " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.part, "pt", (" 80").trim()) + " antes de usar esse valor aqui?",
    "edit/operand-order": (d) => "A mudança fica na ordem dos valores em " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.part, "pt", (" 80").trim()) + ".",
    "edit/statement-order": () => "A mudança fica na ordem desta instrução e da seguinte.",
    "edit/surplus-part": (d) => "Todas as partes de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.part, "pt", (" 80").trim()) + " são necessárias?",
    "edit/missing-update": () => "O que, dentro deste laço, deveria deixar a condição dele mais perto de ser falsa?",
    "edit/missing-break": () => "O laço continua depois desta linha. Deveria ser assim?",
    "edit/surplus-statement": () => "Esta instrução é necessária?",
    "edit/empty-case": (d) => "O que deve acontecer quando " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.part, "pt") + " não tem itens ou é zero, como aqui?",
    "noun/quoted-line": (d) => "a linha " + d.line + " (" + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.source, "pt", (" 60").trim()) + ")",
    "noun/line-numbers": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.pt, { one: "a linha", other: "as linhas" }) + " " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)(d.lines, "pt", (" e").trim()),
    "noun/kind-of-operand": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.type, { list: "uma lista", tuple: "uma tupla", dict: "um dicionário", set: "um conjunto", str: "um texto", ndarray: "um array", Series: "uma Series", DataFrame: "um DataFrame", range: "um intervalo (range)", other: "do tipo " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.type, "pt") }),
    "noun/some-number": () => "um número",
    "noun/this-number": (d) => "o número " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.value, "pt"),
    "advice/set-on-line": (d) => "O valor é atribuído " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .after */ .Pl)(d.line, "pt", (" em a=na as=nas o=no os=nos").trim()) + ".",
    "attribute/use-len": () => "Para contar os itens, use `len(...)`.",
    "attribute/use-append": () => "Para adicionar um item a uma lista, use `.append(...)`.",
    "attribute/use-add": () => "Para adicionar um item a um conjunto, use `.add(...)`.",
    "attribute/use-function": () => "Isso é uma função: a lista vai entre os parênteses dela.",
    "attribute/use-array": () => "Os arrays do NumPy têm isso, e `np.array(...)` transforma uma lista em um array.",
    "attribute/misspelt-init": () => "O método que inicializa um objeto precisa ser escrito `__init__`, com dois sublinhados de cada lado.",
    "attribute/no-method": (d) => "Defina " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "pt") + " com `def`, indentado dentro da classe.",
    "attribute/not-set": (d) => "Um atributo só existe depois que uma linha como " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.example, "pt") + " é executada. Se é um método que o atribui, esse método precisa ser chamado antes.",
    "attribute/parent-not-initialised": (d) => "Este atributo é definido no `__init__` de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.base, "pt") + ", e o `__init__` da subclasse substitui aquele. Chame o da classe base dentro do da subclasse, com `super().__init__(...)`.",
    "attribute/private-elsewhere": (d) => "Só é possível acessar " + d.short + " dentro da classe " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.home, "pt") + ". Fora dela, use uma propriedade ou um método dessa classe.",
    "attribute/private": (d) => "A classe " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.home, "pt") + " guarda este valor como " + d.short + ", com dois sublinhados.",
    "advice/did-you-mean": (d) => "Você quis dizer " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.near, "pt") + "?",
    "attribute/assigned-backwards": (d) => "`=` guarda da direita para a esquerda, então escreva " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.example, "pt") + ".",
    "attribute/unchangeable": (d) => "Aqui " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.operand, "pt") + " é " + d.kind + ", que não se pode alterar, então não tem " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "pt") + ". Uma lista pode ser alterada: " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.example, "pt") + " cria uma com os mesmos itens.",
    "attribute/other-type": (d) => "Aqui " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.operand, "pt") + " é " + d.kind + ", que não tem " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "pt") + ".",
    "call/column-is-method": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.method, "pt") + " é um método de todo DataFrame. Para a sua coluna, escreva " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.example, "pt") + ".",
    "call/assigned-without-call": (d) => "Aqui " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.source, "pt") + " é uma função, porque " + d.line + " não a chama.",
    "call/add-brackets": (d) => "Para obter o resultado dela, escreva " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.example, "pt") + ".",
    "call/def-does-not-fit": () => "Os parâmetros da sua linha `def` não combinam com esta chamada. Compare a quantidade, a ordem e os nomes deles com o enunciado.",
    "call/removed-keyword": (d) => "A opção " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.keyword, "pt") + " foi removida de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "pt") + ", embora ainda apareça em tutoriais antigos. " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.pt, { "0": "Deixe-a de fora.", other: "No lugar dela, use " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)(d.replacements, "pt", (" ou").trim()) + "." }),
    "call/unknown-keyword": (d) => "A função que esta linha chama não tem a opção " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.keyword, "pt") + " na versão instalada aqui. Consulte as opções com `help` ou na documentação dela.",
    "call/library-does-not-fit": (d) => "Esta chamada não combina com a função da biblioteca. Consulte os parâmetros com `help` ou na documentação dela." + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.isTooMany, { true: " Algumas opções precisam ser passadas pelo nome, como em `name=value`.", other: "" }),
    "call/arguments-do-not-fit": () => "Esta chamada não combina com os parâmetros da função. Compare a quantidade, a ordem e os nomes deles com a linha `def`.",
    "call/square-brackets": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.operand, "pt") + " é uma função, e é chamada com parênteses: " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.example, "pt") + ". Os colchetes escolhem um item.",
    "call/not-called": () => "Aqui uma função ou um método é usado sem ser chamado. Se você quer o resultado, coloque parênteses depois do nome, como em `values.mean()`. Se quer uma variável, dê a ela primeiro um nome próprio e um valor.",
    "call/round-brackets": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.operand, "pt") + " é " + d.kind + ", e os parênteses chamam uma função. Para escolher um item, use colchetes: " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.example, "pt") + ".",
    "call/number": (d) => "Aqui " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.operand, "pt") + " é " + d.kind + ", e os parênteses logo depois tentam fazer uma chamada. Para multiplicar, escreva `*`. Se você queria uma função com esse nome, renomeie a variável.",
    "call/general": () => "Os parênteses chamam uma função, e o valor antes deles não é uma. Um atributo como `.shape` não leva parênteses, um item leva colchetes, e um produto leva `*`.",
    "call/endless-recursion": () => "A função chama a si mesma sem parar. Ela precisa de um caso que retorne sem outra chamada, e cada chamada precisa chegar mais perto desse caso.",
    "class/no-operator": (d) => "Para isso, " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.owner, "pt") + " precisa de um método " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.method, "pt") + ". Se você o escreveu, confira se ele tem dois sublinhados de cada lado e está indentado dentro da classe.",
    "class/no-self": (d) => "O Python passa para um método o objeto dele como primeiro argumento. Adicione `self` como primeiro parâmetro: " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.example, "pt") + ".",
    "class/self-passed-to-super": () => "`super()` já passa `self` por conta própria. Tire-o da chamada.",
    "class/super-not-called": () => "`super` precisa dos seus próprios parênteses: `super().__init__(...)`.",
    "class/no-init": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "pt") + " não tem um método `__init__` para receber os argumentos. Confira a grafia, com dois sublinhados de cada lado, e se ele está indentado dentro da classe.",
    "class/no-object": () => "O método foi chamado na própria classe. Crie um objeto primeiro, com parênteses depois do nome da classe.",
    "class/str-not-text": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.example, "pt") + " precisa retornar um texto com `return`, e não imprimi-lo.",
    "class/no-setter": (d) => "Se esta propriedade é sua, ela precisa de um método abaixo de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.example, "pt") + ", que também deve se chamar " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "pt") + ".",
    "class/property-calls-itself": () => "Uma propriedade que usa o próprio nome chama a si mesma sem fim. Guarde o valor com outro nome, como `self._value`.",
    "empty/other-type": (d) => "A linha " + d.line + " compara " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.tested, "pt") + " com " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.against, "pt") + ", mas " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.value, "pt") + " não é igual a " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.against, "pt") + ". " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.example, "pt") + " é verdadeiro nos dois casos.",
    "empty/in-recursion": () => "A função chamou a si mesma com esse valor, então confira o caso em que ela para de se chamar.",
    "empty/handle-before-line": () => "Descubra por que não há itens. Se isso é válido, trate esse caso antes que esta linha use o valor.",
    "advice/takes-items-out": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.line, "pt") + " tira itens dali.",
    "empty/check-loop": (d) => "Confira quantas vezes o laço da linha " + d.loopLine + " é executado.",
    "list/item-for-list": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.operator, "pt") + " junta " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.type, { tuple: "uma tupla só com outra tupla", other: "uma lista só com outra lista" }) + ", e " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.item, "pt") + " é " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.kind, { undefined: "um único valor", other: d.kind }) + ".",
    "list/write-tuple": (d) => "Uma tupla de um só item precisa de uma vírgula: " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.example, "pt") + ".",
    "list/write-append": (d) => "Para adicionar um item, escreva " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.example, "pt") + ".",
    "list/write-list": (d) => "Para criar uma lista de um só item, escreva " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.example, "pt") + ".",
    "unpack/dictionary": (d) => "Um laço sobre um dicionário só dá as chaves. Para ter chaves e valores, percorra " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.example, "pt") + ".",
    "list/number-for-list": (d) => "Aqui " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.operand, "pt") + " é " + d.kind + ", e a linha " + d.line + " usa esse valor como se ele tivesse itens, como uma lista.",
    "empty/no-extreme": (d) => "Aqui " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.items, "pt") + " não tem itens, então não tem " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.name, { max: "máximo", other: "mínimo" }) + ".",
    "empty/no-extreme-here": (d) => "O que " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.name, { max: "`max()` recebe aqui está vazio, então não tem máximo", other: "`min()` recebe aqui está vazio, então não tem mínimo" }) + ". Descubra por que não há itens, ou trate esse caso primeiro.",
    "empty/pop": (d) => "Aqui " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.operand, "pt") + " não tem itens, então não há nada para tirar.",
    "list/item-not-found": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "pt") + " procura um item pelo valor, e " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.value, "pt") + " não está em " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.operand, "pt") + ", que aqui é " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.items, "pt") + ".",
    "list/item-not-found-here": () => "`remove` e `index` procuram um item pelo valor, e este não está lá. Com `in` você testa se ele está.",
    "list/with-tuple": (d) => "Não é possível juntar uma lista com uma tupla, e aqui " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.operand, "pt") + " é " + d.kind + ". Use colchetes nas duas, ou parênteses nas duas.",
    "list/arithmetic": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.list, "pt") + " é uma lista e " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.operand, "pt") + " é " + d.kind + ", então " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "pt") + " não consegue combinar esses valores.",
    "list/use-loop-or-array": () => "Para calcular com cada item, use um laço ou um array do NumPy. Para obter um só número, pegue um item ou use uma função como `sum`.",
    "list/extend-with-item": () => "`extend` e `list()` precisam de vários itens. Para adicionar um só a uma lista, use `append`.",
    "loop/over-number": (d) => "Um laço `for` precisa de itens para percorrer, e " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.operand, "pt") + " é " + d.kind + ". Para contar até esse valor, percorra " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.example, "pt") + ".",
    "loop/range-of-list": (d) => "`range` precisa de um número, e " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.operand, "pt") + " é " + d.kind + ". Para obter as posições, escreva " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.example, "pt") + " ali.",
    "loop/over-type": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.type, "pt") + " é o nome de um tipo, e não uma das suas variáveis.",
    "loop/name-of-parameter": (d) => "Seu parâmetro se chama " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "pt") + ".",
    "loop/changes-its-items": () => "O laço altera aquilo que está percorrendo. Percorra uma cópia, como `list(items)`.",
    "unpack/general": () => "A quantidade de nomes à esquerda de `=`, ou depois de `for`, precisa ser igual à quantidade de valores.",
    "list/general": () => "Esta linha precisa de vários itens, como uma lista, e recebe um único número.",
    "file/chdir": () => "Essa pasta não existe aqui. Remova esta linha e use caminhos dentro do exercício.",
    "file/no-folder": () => "A pasta de destino não existe; o git não guarda pastas vazias. Crie-a no seu código, com `os.makedirs(folder, exist_ok=True)`.",
    "file/absolute-path": (d) => "Esse caminho só existe " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.isColab, { true: "no Colab", other: "no seu computador" }) + ". Use um caminho dentro do exercício" + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.meant, { undefined: ", e entregue o arquivo com o seu código", other: ": " + d.meant }) + ".",
    "file/backslash": (d) => "A barra invertida só separa pastas no Windows; a barra normal funciona em qualquer lugar. Escreva " + d.path + ".",
    "file/other-case": (d) => "O arquivo se chama " + d.meant + ". Aqui maiúsculas e minúsculas fazem diferença, embora talvez não façam no seu computador.",
    "file/similar-name": (d) => "Você quis dizer " + d.meant + "?",
    "file/closed": () => "Aqui o arquivo já está fechado. Um bloco `with` o fecha ao terminar, então indente esta linha para dentro do bloco.",
    "file/other-mode": () => "O arquivo foi aberto em outro modo: `\"r\"` lê, `\"w\"` sobrescreve e `\"a\"` acrescenta ao final.",
    "file/workbook-as-text": () => "Um arquivo do Excel não é um arquivo de texto. Leia-o com `pd.read_excel`.",
    "file/other-encoding": () => "O arquivo está salvo em outra codificação. Informe-a ao abrir o arquivo, por exemplo com `encoding=\"cp1252\"`.",
    "file/no-sheet": () => "Nenhuma planilha foi gravada neste bloco `with`, muito provavelmente porque uma linha dele falhou antes. Corrija os outros erros, depois execute as linhas do bloco uma por uma.",
    "import/misspelt-folder": (d) => "Existe a pasta " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.folder, "pt") + ". O nome dela precisa ser exatamente igual ao do `import`, inclusive nas maiúsculas e minúsculas.",
    "import/folder-elsewhere": (d) => "Existe a pasta " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.folder, "pt") + ", mas o Python não procura ali. Mova-a " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.isTest, { true: "para o nível principal da pasta do exercício", other: "para a mesma pasta de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.importer, "pt") }) + ".",
    "import/from-inside-folder": (d) => "Existe a pasta " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.folder, "pt") + ", mas " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.importer, "pt") + " é executado de dentro dela, e dali o Python não vê a própria pasta.",
    "import/leave-out-folder": (d) => "Para importar um arquivo da mesma pasta, tire " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.prefix, "pt") + ".",
    "import/hidden-by-file": (d) => "Seu arquivo " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.file, "pt") + " esconde o módulo " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "pt") + " do Python. Dê outro nome ao seu arquivo.",
    "import/colab": () => "`google.colab` só existe no Colab. Remova estas linhas, e leia os arquivos da pasta do exercício.",
    "import/with-ending": (d) => "Um `import` não leva o `.py`: escreva " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.module, "pt") + ".",
    "import/file-elsewhere": (d) => "Existe " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.file, "pt") + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.isSameName, { true: ", mas o Python não procura nessa pasta para este `import`.", other: ". Se você se refere a esse arquivo, o nome dele e o do `import` precisam ser exatamente iguais." }),
    "import/not-installed": (d) => "O pacote " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "pt") + " " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.hasRequirements, { true: "não está entre os requisitos deste exercício, então não está instalado aqui", other: "não está instalado no Python que executou esta verificação" }) + ". Resolva a tarefa sem ele, ou peça ao seu professor que o adicione. Se é um arquivo seu, entregue-o também.",
    "index/item-as-position": (d) => "O laço dá a " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.index, "pt") + " cada item de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.items, "pt") + ", e não a posição dele. Aqui " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.index, "pt") + " é " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.value, "pt") + ", então use esse valor diretamente. Para obter as posições, percorra " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.example, "pt") + ".",
    "noun/number-of-items": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.length, "pt") + " " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.unit, { row: (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.length, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.pt, { "1": "linha", other: "linhas" }), str: (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.length, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.pt, { "1": "caractere", other: "caracteres" }), other: (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.length, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.pt, { "1": "item", other: "itens" }) }),
    "index/list-shrank": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.line, "pt") + " encurta a lista enquanto o laço da linha " + d.loopLine + " continua contando. Agora " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.items, "pt") + " tem " + d.size + ", e a posição " + d.position + " não existe. Reúna em uma lista nova os itens que você quer manter.",
    "index/past-the-end": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.items, "pt") + " tem " + d.size + ", então " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.isFromEnd, { true: "a contagem a partir do fim vai até " + d.last, other: "a última posição é " + d.last }) + ", mas " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.index, { undefined: "esta linha pede a posição " + d.position, other: "aqui " + d.index + " é " + d.position }) + ".",
    "index/starts-at-zero": () => "As posições começam em 0.",
    "index/check-loop-end": (d) => "Verifique onde termina o laço da linha " + d.loopLine + ".",
    "index/pop-takes-position": (d) => "`pop` recebe uma posição, e não um item: " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.items, "pt") + " tem " + d.size + ", e aqui " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.index, "pt") + " é " + d.position + ". Para tirar um item pelo valor, use `remove`.",
    "key/misspelt": (d) => "Aqui não existe essa chave ou coluna. Você quis dizer " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.near, "pt") + "? Se a grafia está certa, uma linha anterior a removeu ou nunca a definiu.",
    "index/empty": (d) => "Aqui " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.items, "pt") + " não tem itens, então não há nada em nenhuma posição.",
    "index/general": () => "Esta linha pede uma posição que não existe. A última posição é o comprimento menos 1, então imprima a posição e o comprimento.",
    "index/not-a-position": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.operand, "pt") + " é " + d.kind + ", então seus itens são escolhidos com um número inteiro, mas " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.other, "pt") + " é " + d.otherKind + ".",
    "key/first-use": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.owner, "pt") + " ainda não tem uma entrada para " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.value, "pt") + ", e esta linha lê o valor antigo antes de alterá-lo. Dê um primeiro valor a cada chave nova.",
    "key/position-for-label": (d) => "Os colchetes em " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.type, { Series: "uma Series procuram um rótulo, e " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.owner, "pt") + " não tem o rótulo", other: "um DataFrame procuram um rótulo, e " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.owner, "pt") + " não tem a coluna" }) + " " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.key, "pt") + ". Para escolher pela posição, use `.iloc[...]`.",
    "key/absent": (d) => "Aqui " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.owner, "pt") + " é " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.value, "pt") + ", que não tem a chave " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.key, "pt") + ". Verifique as linhas que guardam e removem as chaves, e qual chave é pedida.",
    "key/general": () => "Essa chave ou coluna não existe. Imprima as que existem, e compare a grafia e as maiúsculas.",
    "unbound/read-too-early": (d) => "A variável " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "pt") + " é lida antes de ter um valor.",
    "unbound/empty-loop": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "pt") + " só recebe um valor no laço da linha " + d.loopLine + ", e esse laço não foi executado: aqui " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.items, "pt") + " não tem itens.",
    "unbound/handle-empty": () => "Trate o caso vazio antes do laço.",
    "unbound/hides-function": (d) => "Esta função tem uma variável " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "pt") + ", que esconde a função de mesmo nome. Dê outro nome à variável.",
    "unbound/compared": (d) => "`==` só compara. Para dar um valor a " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "pt") + ", escreva um único `=`.",
    "unbound/own-loop-variable": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "pt") + " é a variável deste mesmo laço, então ainda não tem valor na parte depois de `in`.",
    "unbound/global": (d) => "A função atribui um valor a ela " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .after */ .Pl)(d.lines, "pt", (" em a=na as=nas o=no os=nos").trim()) + ", então é uma variável nova, e não a variável " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "pt") + " de fora. Dê a ela um primeiro valor dentro da função, ou passe-a como argumento.",
    "unbound/not-reached": (d) => "Ela recebe um valor " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .after */ .Pl)(d.lines, "pt", (" em a=na as=nas o=no os=nos").trim()) + ", mas esta chamada não passou por ali. Ela precisa de um valor em todo caminho dentro da função.",
    "unbound/no-first-value": (d) => "Dê a ela um primeiro valor " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.loopLine, { undefined: "antes desta linha", other: "antes do laço da linha " + d.loopLine }) + ".",
    "check-name/not-visible": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "pt") + " é uma variável da verificação, e seu código não consegue vê-la.",
    "check-name/for-self": (d) => "Dentro de um método, o objeto se chama `self`: escreva `self` no lugar de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "pt") + ".",
    "check-name/for-parameter": (d) => "Sua função recebe esse valor no parâmetro " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)(d.parameters, "pt", (" ou").trim()) + ", então escreva " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)(d.parameters, "pt", (" ou").trim()) + " aqui.",
    "check-name/not-imported": (d) => "A verificação importa " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "pt") + " para si mesma, mas seu arquivo precisa da própria importação. Adicione " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.importLine, "pt") + " no início do seu código.",
    "name/unused-parameter": (d) => "Aqui nada se chama " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "pt") + ", e " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.pt, { one: "o parâmetro " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)(d.unused, "pt", (" e").trim()) + " nunca é usado", other: "os parâmetros " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)(d.unused, "pt", (" e").trim()) + " nunca são usados" }) + ". Você quis dizer " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)(d.unused, "pt", (" ou").trim()) + "?",
    "name/unused-loop-variable": (d) => "Aqui nada se chama " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "pt") + ", e " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.pt, { one: "a variável do laço " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)(d.unused, "pt", (" e").trim()) + " nunca é usada", other: "as variáveis do laço " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)(d.unused, "pt", (" e").trim()) + " nunca são usadas" }) + ". Você quis dizer " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)(d.unused, "pt", (" ou").trim()) + "?",
    "name/get-ipython": () => "Esta linha sobrou de um notebook, e só funciona lá. Remova-a do seu script.",
    "name/no-self": () => "`self` só existe dentro de um método, e precisa ser o primeiro parâmetro dele: `def name(self, ...)`.",
    "name/constant": (d) => "Em Python se escreve " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.constant, "pt") + ".",
    "name/on-self": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "pt") + " pertence ao objeto, então escreva " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.example, "pt") + ".",
    "name/not-imported": (d) => "Adicione " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.statement, "pt") + " no início do seu código.",
    "name/method-as-function": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "pt") + " é um método. Escreva primeiro o valor, depois um ponto: " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.example, "pt") + ".",
    "name/no-such-function": (d) => "Não existe nenhuma função " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "pt") + " quando esta linha é executada. Defina-a no seu arquivo, ou importe-a. Uma função que você escreveu em outro lugar não está disponível aqui.",
    "name/unquoted-text": (d) => "Se você quer dizer o texto " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.example, "pt") + ", coloque-o entre aspas. Sem elas, é o nome de uma variável.",
    "check-name/other": () => "Uma função recebe os valores pelos parâmetros.",
    "name/local-elsewhere": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "pt") + " é uma variável da função " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.localOf, "pt") + ", e só existe dentro dela. Os valores entram em uma função como argumentos, e saem com `return`.",
    "name/set-later": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "pt") + " recebe um valor na linha " + d.line + ", que neste ponto ainda não foi executada.",
    "name/undefined": (d) => "Quando esta linha é executada, nada deu um valor a " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "pt") + ".",
    "name/hides-builtin": (d) => "Você deu o nome " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "pt") + " a um valor seu, e isso esconde " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.example, "pt") + " do Python. Dê outro nome à sua variável.",
    "none/from-get": () => "`.get()` dá `None` quando a chave não existe.",
    "none/from-search": () => "Um padrão que não encontra correspondência dá `None`.",
    "none/from-function": () => "Uma função dá `None` quando termina sem um `return` que tenha um valor.",
    "none/assigned-in-place-call": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.source, "pt") + " é `None` por causa " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .after */ .Pl)(d.line, "pt", (" de a=da as=das o=do os=dos").trim()) + ".",
    "none/assigned-result": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.source, "pt") + " é `None`, que é o que " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.value, "pt") + " retornou na linha " + d.line + ".",
    "none/passed-in": () => "Aqui um valor é `None`, e é esta verificação que o passa. Veja o que o enunciado diz sobre esse caso.",
    "none/variable": (d) => "Aqui " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.operand, "pt") + " é `None`.",
    "none/parameter": () => "A função foi chamada assim. Veja o que o enunciado diz sobre esse caso.",
    "none/part": () => "Descubra por quê. Se pode ser `None`, trate esse caso antes desta linha.",
    "none/find-source": () => "Descubra de onde vem esse valor.",
    "none/call-result": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.call, "pt") + " retornou `None`.",
    "none/general": () => "Aqui um valor é `None`. É o que dá uma função sem `return`, e também métodos como `.sort()` e `.append()`.",
    "program/runs-at-import": () => "Seu arquivo é importado, e isso executa todas as linhas que estão fora de uma função. Coloque essas linhas, indentadas, abaixo de `if __name__ == \"__main__\":`.",
    "placeholder/top-level": () => "Esta linha é o código provisório do modelo. Substitua-a pela sua solução.",
    "class/calls-abstract": (d) => "O método " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "pt") + " da classe base só levanta este erro. Calcule o resultado no seu próprio " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "pt") + ", sem chamar o outro.",
    "class/not-overridden": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.owner, "pt") + " não sobrescreve " + d.name + ", então foi executado o método da classe base. Não altere aquele; defina " + d.name + " na subclasse, exatamente com este nome.",
    "placeholder/comparison": () => "Se esta linha é um código provisório, substitua-a pela sua solução. Para recusar uma comparação, escreva `return NotImplemented`, sem `raise` nem `Error`.",
    "placeholder/raises": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "pt") + " ainda não tem código seu, ou nenhum que retorne antes deste código provisório. Substitua esta linha pela sua solução, depois salve e entregue o arquivo.",
    "raise/not-implemented": () => "`NotImplemented` é um valor, e não uma exceção. Escreva `return NotImplemented`.",
    "raise/not-a-class": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "pt") + " não é uma exceção. Defina-a como uma classe que herda de uma, como em " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.example, "pt") + ".",
    "raise/bare-text": () => "`raise` precisa de uma exceção, com o texto dentro dela: `raise ValueError(\"text\")`.",
    "input/too-often-at-import": () => "Seu arquivo chama `input()` mais vezes do que a verificação tem respostas. Peça só o que o enunciado diz. As linhas que só experimentam suas funções ficam abaixo de `if __name__ == \"__main__\":`.",
    "input/at-import": () => "`input()` é executado antes de qualquer verificação, quando ninguém pode responder.",
    "input/loop-goes-on": (d) => "Seu código chama `input()` mais vezes do que a verificação tem respostas. O laço da linha " + d.line + " já deveria ter terminado, ou seu código pede algo que o enunciado não diz?",
    "input/too-often": () => "Seu código chama `input()` mais vezes do que a verificação tem respostas. Peça só o que o enunciado diz; uma função recebe os valores pelos parâmetros.",
    "program/exit": () => "`exit()` encerra o programa inteiro. Para sair de uma função, use `return`.",
    "program/missing-argument": () => "O programa foi iniciado com menos argumentos do que esta linha lê. `sys.argv[1]` é o primeiro.",
    "program/name-as-argument": () => "`sys.argv[0]` é o nome do script. O primeiro argumento é `sys.argv[1]`.",
    "program/late-magic": () => "Um comando mágico com `%%` precisa ser a primeira linha da célula, antes até de qualquer comentário.",
    "machine/no-network": () => "As verificações são executadas sem rede, então aqui não é possível baixar nada. Leia os dados de um arquivo na pasta do exercício. Se a tarefa pede um download, avise seu professor.",
    "machine/no-screen": () => "O corretor não tem tela para uma janela. Abra-a só abaixo de `if __name__ == \"__main__\":`, e deixe seus cálculos em funções que não precisem dela.",
    "machine/no-locale": () => "O computador que verifica seu trabalho não tem esta localidade (locale). Tire a chamada, e escreva por conta própria o formato dos números e das datas.",
    "advice/removed": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.old, "pt") + " não existe mais, embora ainda apareça em tutoriais antigos. Em vez disso, use " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)(d.replacements, "pt", (" ou").trim()) + ".",
    "syntax/merge-conflict": () => "Esta linha sobrou de um conflito de merge do git. Fique com a versão que você quer, e apague as linhas com `<<<<<<<`, `=======` e `>>>>>>>`.",
    "syntax/console-prompt": () => "`>>>` é o prompt do console do Python. Não o coloque no seu arquivo.",
    "syntax/magic": () => "Linhas que começam com `!` ou `%` só funcionam em um notebook. Remova esta do seu script.",
    "syntax/pip-command": () => "Isto é um comando para o terminal, e não Python. Remova-o; o exercício instala os pacotes por conta própria.",
    "syntax/backslash": () => "Dentro de um texto, a barra invertida inicia um caractere especial. Escreva os caminhos com barras normais, como em `data/flow.csv`.",
    "syntax/encoding": () => "Salve o arquivo com a codificação UTF-8; seu editor oferece isso em Salvar como ou na barra de status.",
    "syntax/curly-quotes": () => "Estas aspas curvas vêm de um processador de texto. Digite aspas retas: `\"` ou `'`.",
    "syntax/strange-character": () => "Este caractere não faz parte do Python, e provavelmente veio ao copiar e colar. Digite a linha de novo.",
    "syntax/tabs": () => "Algumas linhas estão indentadas com tabulações e outras com espaços. Use quatro espaços para cada nível.",
    "syntax/no-block": () => "Depois de uma linha que termina em `:`, pelo menos uma linha precisa ter mais indentação. Escreva `pass` ali se nada deve acontecer ainda.",
    "syntax/extra-indent": () => "Esta linha começa mais à direita que a anterior. Comece-a no mesmo lugar que as linhas em volta.",
    "syntax/uneven-indent": () => "Esta linha precisa começar exatamente abaixo do início de uma linha anterior do mesmo bloco.",
    "syntax/open-quote": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.isTriple, { true: "Estas aspas triplas não têm par. As que faltam ou sobram podem estar mais acima.", other: "Aqui há aspas que são abertas e nunca fechadas. Um texto precisa terminar com as mesmas aspas com que começa." }),
    "syntax/open-bracket": () => "Aqui se abre um parêntese, um colchete ou uma chave que nunca se fecha. Conte os que abrem e os que fecham a partir desta linha.",
    "syntax/extra-bracket": () => "Aqui se fecha um parêntese, um colchete ou uma chave que não se abriu antes. Conte os que há até aqui.",
    "syntax/print-statement": () => "`print` precisa de parênteses: `print(\"text\")`.",
    "syntax/else-if": () => "Em Python se escreve `elif`.",
    "syntax/else-condition": () => "`else` não leva condição. Para outra condição, escreva `elif`.",
    "syntax/assignment-in-condition": () => "`=` atribui um valor. Para comparar, escreva `==`.",
    "syntax/no-colon": () => "Uma linha que inicia um bloco, como `def`, `if` ou `for`, precisa terminar com dois-pontos.",
    "syntax/c-operators": () => "Em Python se escreve `and` e `or`, em vez de `&&` e `||`.",
    "syntax/no-value": () => "Ainda não há nada depois do `=`. Escreva o valor ali.",
    "syntax/note": () => "Se esta linha é uma anotação e não código, coloque `#` no início dela.",
    "syntax/number-touches-name": () => "Aqui há um número colado a um nome. Multiplique com `*`, como em `2 * x`; um nome não pode começar com um dígito.",
    "syntax/no-comma": () => "Há dois valores seguidos, sem nada entre eles. Falta uma vírgula ou um operador.",
    "syntax/outside-function": () => "Esta linha precisa estar dentro de uma função. Indente-a abaixo do `def` dela.",
    "syntax/default-first": () => "Coloque os parâmetros com valor padrão depois dos que não têm.",
    "syntax/keyword-first": () => "Em uma chamada, coloque por último os argumentos escritos como `name=value`.",
    "syntax/bad-target": () => "O nome fica à esquerda de `=` e o cálculo à direita. Um nome não pode ter espaços nem `-`.",
    "type/is-text": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.operand, "pt") + " é o texto " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.value, "pt") + ".",
    "type/typed-number": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.operand, "pt") + " é o texto " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.value, "pt") + ", porque " + d.line + " dá texto mesmo que se digite um número. Para calcular com ele, converta-o com `int()` ou `float()`.",
    "type/caret-for-power": () => "Em Python, uma potência se escreve com `**`, e não com `^`.",
    "type/text-and-number": () => "Aqui um texto e um número estão misturados.",
    "type/convert-or-format": () => "Para calcular com um texto, converta-o com `float()` ou `int()`. Para colocar um número dentro de um texto, use uma f-string.",
    "type/both-text": () => "Os dois valores ainda são texto. Converta-os em números ou datas antes de calcular com eles.",
    "type/text-multiplied": () => "Textos e listas só podem ser multiplicados por um número inteiro, que os repete.",
    "type/convert-first": () => "Para calcular, converta um texto com `float()`, e uma lista com `np.array()`.",
    "type/number-for-text": () => "`join` e `write` só aceitam texto. Transforme antes cada número em texto, com `str()` ou uma f-string.",
    "type/write-like-print": () => "Ao contrário de `print`, `write` recebe um único texto. Junte as partes com `+` ou com uma f-string.",
    "type/append-several": () => "`append` adiciona um só item. Para adicionar um par como um item, coloque-o entre seus próprios parênteses: `append((a, b))`.",
    "type/math-on-array": () => "As funções de `math` recebem um só número. Para um array ou uma coluna inteira, use as do NumPy, como `np.sqrt`.",
    "type/float-for-int": () => "Aqui é preciso um número inteiro. `/` sempre dá um float; `//` ou `int()` dá um número inteiro.",
    "type/unchangeable": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.type, { str: "Um texto não pode ser alterado. Construa um novo.", other: "Uma tupla não pode ser alterada. Construa uma nova." }),
    "type/list-as-key": () => "Uma lista não pode ser chave de um dicionário nem item de um conjunto. Uma tupla pode.",
    "type/not-json": () => "JSON só aceita valores simples do Python. Converta antes com `float()`, `int()`, `str()` ou `.tolist()`.",
    "array/known-shapes": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.operand, "pt") + " tem a forma " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.shape, "pt") + ", e " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.other, "pt") + " tem a forma " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.otherShape, "pt") + ".",
    "array/print-shapes": () => "Imprima o `.shape` de cada um, e confira o eixo.",
    "convert/decimal-comma": () => "Este número tem vírgula decimal. Troque-a antes por um ponto, ou passe `decimal=\",\"` para o pandas.",
    "convert/decimal-to-int": () => "Este texto contém um número decimal. Converta-o com `float()`.",
    "convert/not-a-number": (d) => "Este texto não é um número. " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.source, { typed: "É o que foi digitado em `input()`; veja o que o enunciado diz sobre uma resposta assim.", file: "Se ele vem de um arquivo, procure uma linha de cabeçalho, um campo vazio ou um separador errado.", other: "Descubra como este texto chegou aqui. Depois tire o que não faz parte do número, ou trate um texto assim à parte." }),
    "array/truth-value": () => "`if`, `and` e `or` precisam de um único valor lógico, e aqui há muitos. Combine as condições como em `(a > 0) & (b > 0)`, ou use `.any()` ou `.all()`.",
    "array/shapes": () => "As formas dos arrays não são compatíveis.",
    "math/domain": () => "Uma função recebeu um número para o qual não está definida, como um negativo em uma raiz ou um logaritmo, ou um maior que 1 em `acos`.",
    "zero/empty-length": (d) => "Aqui " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.source, "pt") + " não tem itens, então esta linha divide por 0.",
    "zero/divisor": (d) => "Aqui " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.source, "pt") + " é " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.shown, "pt") + ". Descubra de onde vem esse valor, ou trate esse caso antes de dividir.",
    "zero/general": () => "Aqui o divisor é zero. Descubra de onde vem esse valor, ou trate esse caso antes de dividir.",
    "failure/not-run": (d) => "Não foi possível executar " + d.actor + ".",
    "failure/input": () => "O que foi digitado",
    "symptom/not-run": () => "não chegou a rodar",
    "noun/importing": (d) => "a importação de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.file, "pt"),
    "noun/testing": (d) => "a execução dos testes de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.tests, "pt"),
    "noun/loading-tests": (d) => "o carregamento dos testes de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.tests, "pt"),
    "noun/reading": (d) => "a leitura " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .after */ .Pl)(d.actor, "pt", (" de a=da as=das o=do os=dos").trim()),
    "noun/cell": (d) => "a célula " + d.cell,
    "noun/setup": (d) => "a preparação " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .after */ .Pl)(d.actor, "pt", (" de a=da as=das o=do os=dos").trim()),
    "noun/your-code": () => "seu código",
    "exception/raised": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.actor, "pt") + " levantou " + d.exception + ".",
    "exception/another": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.actor, "pt") + " levantou " + d.exception + "; o esperado era que levantasse " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.raises, "pt") + ".",
    "exception/by-chance": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.actor, "pt") + " levantou " + d.exception + ", mas não pelo motivo de que trata esta verificação.",
    "symptom/raised": (d) => "levantou " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.type, "pt") + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.source, { undefined: "", other: " " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .after */ .Pl)(d.source, "pt", (" em a=na as=nas o=no os=nos").trim()) }),
    "exception/syntax": (d) => "O Python não consegue ler " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.line, { undefined: d.where, other: "a linha " + d.line + " " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .after */ .Pl)(d.where, "pt", (" de a=da as=das o=do os=dos").trim()) }) + ": " + d.exception + ".",
    "exception/syntax-title": () => "Onde o Python parou de ler",
    "exception/no-member": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.actor, { undefined: "", other: "Não foi possível executar " + d.actor + ": " }) + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.owner, "pt") + " não tem o " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.kind, { method: "método", other: "atributo" }) + " " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.name, "pt") + ".",
    "exception/undefined": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.actor, { undefined: (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.file, "pt"), other: "Não foi possível executar " + d.actor + ": " + d.file }) + " não define " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.name, "pt") + ".",
    "symptom/missing": (d) => "falta " + d.name,
    "failed-cell/never-defined": (d) => "O nome " + d.name + " nunca foi definido, porque a célula " + d.cell + " falhou" + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.root, { undefined: "", other: ", o que por sua vez vem da célula " + d.root }) + ".",
    "failed-cell/needed": (d) => "A célula " + d.needing + " precisa do nome " + d.name + ", que nunca foi definido porque a célula " + d.cell + " falhou" + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.root, { undefined: "", other: ", o que por sua vez vem da célula " + d.root }) + ".",
    "failed-cell/left-none": (d) => "A célula " + d.needing + " usa um valor que ainda é `None`, porque a célula " + d.cell + " falhou" + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.root, { undefined: "", other: ", o que por sua vez vem da célula " + d.root }) + ".",
    "failed-cell/half-done": (d) => "Provavelmente é porque a célula " + d.cell + " falhou" + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.root, { undefined: "", other: ", o que por sua vez vem da célula " + d.root }) + ".",
    "obstacle/no-file": (d) => "O arquivo " + d.name + " não existe.",
    "obstacle/unusable": (d) => "Não é possível usar " + d.name + ": " + d.reason + ".",
    "symptom/cannot-be-used": (d) => "não é possível usar " + d.name,
    "obstacle/no-cell": (d) => d.name + " não tem nenhuma célula com a tag ou o id " + d.tag + ", depois da qual esta verificação olha o seu trabalho.",
    "symptom/no-cell": (d) => "falta a célula " + d.tag,
    "stopped/time": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.actor, "pt") + " ainda não tinha terminado depois de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_3__/* .formatSeconds */ .Xo)(d.limit, "pt") + ", e a execução foi interrompida.",
    "symptom/time": (d) => "ainda não tinha terminado depois de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_3__/* .formatSeconds */ .Xo)(d.limit, "pt") + ", e a execução foi interrompida",
    "stopped/deadline": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.actor, "pt") + " não conseguiu terminar, porque acabou o tempo para todas as verificações juntas (" + (0,_formats_js__WEBPACK_IMPORTED_MODULE_3__/* .formatSeconds */ .Xo)(d.limit, "pt") + ").",
    "symptom/deadline": (d) => "não conseguiu terminar, porque acabou o tempo para todas as verificações juntas (" + (0,_formats_js__WEBPACK_IMPORTED_MODULE_3__/* .formatSeconds */ .Xo)(d.limit, "pt") + ")",
    "stopped/memory": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.actor, "pt") + " precisou de mais de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .bytes */ .ee)(d.limit, "pt") + " de memória, e a execução foi interrompida.",
    "symptom/memory": (d) => "precisou de mais de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .bytes */ .ee)(d.limit, "pt") + " de memória, e a execução foi interrompida",
    "stopped/output": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.actor, "pt") + " imprimiu mais de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .bytes */ .ee)(d.limit, "pt") + ", e a execução foi interrompida.",
    "symptom/output": (d) => "imprimiu mais de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .bytes */ .ee)(d.limit, "pt") + ", e a execução foi interrompida",
    "stopped/disk": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.actor, "pt") + " gravou mais de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .bytes */ .ee)(d.limit, "pt") + " em arquivos, e a execução foi interrompida.",
    "symptom/disk": (d) => "gravou mais de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .bytes */ .ee)(d.limit, "pt") + " em arquivos, e a execução foi interrompida",
    "stopped/processes": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.actor, "pt") + " iniciou mais de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.limit, "pt") + " processos, e a execução foi interrompida.",
    "symptom/processes": (d) => "iniciou mais de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.limit, "pt") + " processos, e a execução foi interrompida",
    "stopped/unavailable": (d) => "Não foi possível executar " + d.actor + " neste computador: " + d.reason + ".",
    "symptom/unavailable": (d) => "não foi possível executar neste computador: " + d.reason,
    "stopped/checker": (d) => "Não foi possível verificar " + d.actor + ", porque o próprio corretor falhou (" + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.error, "pt") + ").",
    "symptom/checker": (d) => "não foi possível verificar, porque o próprio corretor falhou (" + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.error, "pt") + ")",
    "stopped/crash": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.actor, "pt") + " não terminou, porque o Python fechou de repente" + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.ending, { undefined: "", other: " (" + d.ending + ")" }) + ".",
    "symptom/crash": (d) => "não terminou, porque o Python fechou de repente" + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.ending, { undefined: "", other: " (" + d.ending + ")" }),
    "noun/signal": (d) => "o sinal " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.signal, "pt"),
    "noun/exit-code": (d) => "o código de saída " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .verbatim */ .Bj)(d.exit, "pt"),
    "skipped/not-reached": () => "Isto será verificado quando as verificações anteriores da tarefa passarem.",
    "symptom/not-reached": () => "uma verificação anterior falhou",
    "skipped/needs": (d) => "Isto se baseia na tarefa " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.task, "pt") + ", então será verificado quando ela passar.",
    "symptom/needs": (d) => "precisa de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.task, "pt"),
    "follow-through/heading": () => "Pontos por erro propagado",
    "follow-through/summary": (d) => "A pontuação inclui " + d.points + " por trabalho que só falha por causa de um erro em outra tarefa.",
    "follow-through/earned": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.pt, { one: "Esta verificação só falha por causa de um erro em outra tarefa. Ela passa quando esse erro é corrigido, então seu trabalho aqui conta.", other: "Estas verificações só falham por causa de um erro em outra tarefa. Elas passam quando esse erro é corrigido, então seu trabalho aqui conta." }),
    "follow-through/possible": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.pt, { one: "Esta verificação ainda pode ganhar pontos quando seu professor avaliar, se ela só falha por causa de um erro em outra tarefa.", other: "Estas verificações ainda podem ganhar pontos quando seu professor avaliar, se elas só falham por causa de um erro em outra tarefa." }) + " Para garantir, corrija primeiro a tarefa anterior.",
    "note/follow-through-deadline": () => "O tempo acabou antes de conferir se cada verificação que falhou merece pontos por erro propagado.",
    "action/in-cell": (d) => "Na célula " + d.cell + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.line, { undefined: "", other: ", linha " + d.line }) + ":",
    "action/failed": (d) => "Falhou: " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .verbatim */ .Bj)(d.name, "pt"),
    "action/cell-failed": () => "Uma célula falhou",
    "action/pass-mark": (d) => "A pontuação é " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .verbatim */ .Bj)(d.score, "pt") + " (" + d.percent + "%), e é preciso ter " + d.passMark + "% para passar.",
    "action/trial-merge": (d) => "O que foi verificado é o merge deste commit com " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.branch, { undefined: "o branch base", other: (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.branch, "pt") }) + ", então as mudanças mais recentes de lá também contam.",
    "action/earlier-manifest": () => "Seu professor atualizou este exercício, e este commit tem uma versão anterior dele. Execute `git pull` antes de entregar de novo. Se este aviso continuar aparecendo, fale com seu professor.",
    "action/not-checked": () => "Não verificado",
    "action/set-up-wrongly": () => "O exercício ou o workflow dele não está configurado corretamente, então não há pontuação. Isso não é um erro nas suas respostas. Mostre esta mensagem ao seu professor.",
    "action/checker-failed": () => "O corretor não conseguiu terminar, então não há pontuação. Isso não é um erro nas suas respostas. Execute o job de novo, e avise seu professor se ele continuar falhando.",
    "action/commit": (d) => "Commit " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.sha, "pt"),
    "action/log": () => "Log",
    "action/comment-at": (d) => "O feedback está em " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .verbatim */ .Bj)(d.url, "pt"),
    "action/superseded": () => "Uma execução mais recente já comentou no pull request, então o comentário dela fica.",
    "pull-request/title": () => "Feedback",
    "pull-request/body": () => "Cada push neste repositório é verificado, e o feedback aparece abaixo. Deixe este pull request aberto, e não faça o merge dele.",
    "no-comment/no-pull-request": (d) => "O comentário do pull request não foi escrito: não há nenhum pull request aberto " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.branch, { undefined: "no commit " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.commit, "pt"), other: "a partir do branch " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.branch, "pt") }) + ". Abra ou reabra um para receber este feedback como comentário.",
    "no-comment/rate-limit": () => "O comentário do pull request não foi escrito: o token atingiu o limite de requisições do GitHub. Execute o job de novo mais tarde.",
    "no-comment/failing": (d) => "O comentário do pull request não foi escrito: o GitHub falhou várias vezes (" + d.said + "). Execute o job de novo mais tarde.",
    "no-comment/locked": () => "O comentário do pull request não foi escrito: o pull request está bloqueado. Desbloqueie a conversa dele.",
    "no-comment/bad-token": () => "O comentário do pull request não foi escrito: o GitHub não aceitou o `token`. Confira se ele não expirou.",
    "no-comment/empty-token": () => "O comentário do pull request não foi escrito: a entrada `token` está vazia. Remova-a para usar o token do próprio workflow.",
    "no-comment/refused": (d) => "O comentário do pull request não foi escrito: o GitHub o recusou (" + d.said + ").",
    "no-comment/fork": () => "O comentário do pull request não foi escrito: o pull request de um fork recebe um token somente de leitura. Para comentar, passe o `report` para um workflow `workflow_run`.",
    "no-comment/may-not-write": (d) => "O comentário do pull request não foi escrito: o token não tem permissão para escrever em pull requests (" + d.said + "). Adicione `pull-requests: write` sob `permissions:` no workflow.",
    "no-comment/may-not-open": (d) => "O comentário do pull request não foi escrito: o token não tem permissão para abrir pull requests (" + d.said + "). Adicione `pull-requests: write` sob `permissions:` no workflow.",
    "no-comment/may-not-branch": (d) => "O comentário do pull request não foi escrito: o token não tem permissão para criar o branch " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.branch, "pt") + ". Adicione `contents: write` sob `permissions:` no workflow. Se isso já está lá, crie o branch por conta própria: " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.command, "pt") + ".",
    "no-comment/no-work": () => "O comentário do pull request não foi escrito: ainda não há trabalho com que abrir um pull request. Ele será aberto no próximo push.",
    "no-comment/opening-is-off": () => "O comentário do pull request não foi escrito: aqui os workflows não têm permissão para abrir pull requests. Nas configurações da organização, e depois nas do repositório, ative Actions → General → \"Allow GitHub Actions to create and approve pull requests\".",
    "no-comment/closed": (d) => "O comentário do pull request não foi escrito: o pull request de feedback, de número " + d.number + ", está fechado. Reabra-o, ou abra outro.",
    "noun/wrong-form": (d) => d.thing + " que não tem a forma exigida",
    "noun/without-rows": (d) => d.thing + " que não tem linhas, nem tem " + d.columns,
    "symptom/without-rows": (d) => "não tem linhas, nem tem " + d.columns,
    "schema/count": (d) => "Há " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.count, "pt") + " problemas no total.",
    "schema/unwanted-key": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.part, "pt") + " tem a chave " + d.key + ", que não é permitida.",
    "schema/missing-key": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.part, "pt") + " não tem a chave " + d.key + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.near, { undefined: "", other: "; no lugar dela, tem " + d.near }) + ".",
    "schema/repeated": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.part, "pt") + " contém " + d.value + " duas vezes, como " + d.first + "º e " + d.second + "º item; todos precisam ser diferentes.",
    "schema/size": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.part, "pt") + " tem " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.count, "pt") + " " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.isList, { true: (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.pt, { "1": "item", other: "itens" }), other: (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.pt, { "1": "chave", other: "chaves" }) }) + "; precisa ter " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.isLeast, { true: "pelo menos", other: "no máximo" }) + " " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.limit, "pt") + ".",
    "schema/choice": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.part, "pt") + " é " + d.value + "; precisa ser " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)(d.allowed, "pt", (" ou").trim()) + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.note, { undefined: "", other: " (" + d.note + ")" }) + ".",
    "schema/bound": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.part, "pt") + " é " + d.value + "; precisa ser " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.keyword, { least: "pelo menos", most: "no máximo", more: "maior que", less: "menor que", other: "um múltiplo de" }) + " " + d.limit + ".",
    "schema/pattern": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.part, "pt") + " é " + d.value + "; precisa corresponder ao padrão " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.pattern, "pt") + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.note, { undefined: "", other: " (" + d.note + ")" }) + ".",
    "schema/format": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.part, "pt") + " é " + d.value + "; precisa " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.kind, { date: "ser uma data como `2024-03-02`", time: "ser um horário com fuso, como `14:30:00+00:00`", dateTime: "ser uma data e hora com fuso, como `2024-03-02T14:30:00+00:00`", isoDateTime: "ser uma data e hora como `2024-03-02T14:30:00`", email: "ser um endereço de e-mail", uri: "ser um endereço que comece com um esquema como `https://`", other: "estar no formato " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.format, "pt") }) + ".",
    "schema/too-short": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.part, "pt") + " é " + d.value + "; precisa ter pelo menos " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.limit, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.pt, { one: "um caractere", other: (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.limit, "pt") + " caracteres" }) + ".",
    "schema/too-long": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.part, "pt") + " é " + d.value + "; precisa ter no máximo " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.limit, "pt") + " " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.limit, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.pt, { "1": "caractere", other: "caracteres" }) + ".",
    "schema/contains": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.part, "pt") + " é " + d.value + "; precisa conter pelo menos " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.least, "pt") + " " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.least, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.pt, { "1": "item", other: "itens" }) + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.most, { undefined: "", other: ", e no máximo " + d.most + "," }) + " do tipo exigido" + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.note, { undefined: "", other: " (" + d.note + ")" }) + ".",
    "schema/several-forms": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.part, "pt") + " é " + d.value + "; precisa se encaixar em só uma das formas permitidas, e se encaixa em várias" + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.note, { undefined: "", other: " (" + d.note + ")" }) + ".",
    "schema/no-form": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.part, "pt") + " é " + d.value + "; não se encaixa em nenhuma das formas permitidas" + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.note, { undefined: "", other: " (" + d.note + ")" }) + ".",
    "schema/forbidden": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.part, "pt") + " é " + d.value + "; isso não é permitido aqui" + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.note, { undefined: "", other: " (" + d.note + ")" }) + ".",
    "noun/json-type": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.type, { null: "`None`", boolean: "`True` ou `False`", integer: "um número inteiro", number: "um número", string: "um texto", array: "uma lista", other: "um dicionário" }),
    "noun/other-choices": (d) => "algum de outros " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.count, "pt") + " valores",
    "dialogue/screen": (d) => "A tela até esse ponto" + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.hasTyped, { true: ", com o que foi digitado entre « e »", other: "" }),
    "noun/empty-line": () => "uma linha vazia",
    "dialogue/asked-again": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.typed, { undefined: "", other: "Depois que se digitou " + d.typed + ", " }) + d.actor + " pediu mais um dado; o esperado era que terminasse.",
    "symptom/asked-again": () => "perguntou uma vez a mais",
    "dialogue/asked-again-advice": () => "Confira quando o seu programa para de perguntar.",
    "dialogue/input-loop": () => "Esta linha lê até a entrada acabar, mas aqui a entrada continua aberta. Saia do laço depois da última linha de que você precisa, ou leia uma linha de cada vez com `input()`.",
    "dialogue/ended": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.typed, { undefined: d.actor + " terminou; o esperado era que pedisse um dado", other: "Depois que se digitou " + d.typed + ", " + d.actor + " terminou; o esperado era que perguntasse de novo" }) + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.next, { undefined: "", other: ", para que fosse possível digitar " + d.next }) + ".",
    "symptom/ended": () => "terminou cedo demais",
    "dialogue/ask-again": () => "Para perguntar de novo, é preciso chegar outra vez a `input()`, por exemplo em um laço `while`.",
    "dialogue/ask": () => "Pergunte com `input()`. Se isso está dentro de uma função, o programa também precisa chamar a função.",
    "given/smallest": (d) => "Das " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.total, "pt") + " entradas geradas, esta é a menor que falha. As maiores não foram testadas.",
    "given/at-least": (d) => "Pelo menos " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.failed, "pt") + " das " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.total, "pt") + " entradas geradas falham. Esta é a menor.",
    "given/only": (d) => "De " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.total, "pt") + " " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.total, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.pt, { one: "entrada gerada", other: "entradas geradas" }) + ", esta é a única que falha.",
    "given/all": (d) => "Todas as " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.total, "pt") + " entradas geradas falham. Esta é a menor.",
    "given/some": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.failed, "pt") + " de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.total, "pt") + " entradas geradas falham. Esta é a menor.",
    "given/whole-call": () => "A chamada completa",
    "given/after-call": (d) => "Esta chamada passa quando é a primeira, mas falha depois de " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.earlier, { undefined: "chamadas com outras entradas", other: d.earlier }) + ".",
    "given/remembers": () => "Seu código se lembra de algo de uma chamada para a outra. Procure uma lista ou um dicionário que seja um argumento padrão, como em `def f(items=[])`, ou que seja criado fora da função e alterado dentro dela.",
    "given/both-calls": () => "Para ver isso, execute",
    "symptom/after-call": () => "só falha depois de outras chamadas",
    "source/no-scope": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.file, "pt") + " não tem nenhuma função nem classe " + d.actor + ".",
    "source/required": (d) => "Nesta tarefa, " + d.actor + " deve " + d.action + ". Isso ainda não acontece.",
    "source/forbidden": (d) => "Nesta tarefa, " + d.actor + " não deve " + d.action + ". " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.lines, { undefined: "Não foi possível verificar isso.", other: "Isso acontece " + d.lines + "." }),
    "symptom/rule": (d) => "não cumpriu a regra: " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.isForbidden, { true: "não deve", other: "deve" }) + " " + d.action,
    "noun/action": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.construct, { loop: "usar um laço `for` ou `while`", comprehension: "usar uma compreensão, como `[x * 2 for x in values]`", lambda: "usar uma `lambda`", generator: "usar um gerador, como o que `yield` cria", decorator: "usar um decorador, escrito como `@name` acima de um `def`", recursion: "usar recursão, em que uma função chama a si mesma", "with": "usar um bloco `with`", "try": "usar `try` e `except`", docstring: "ter uma docstring: uma descrição entre `\"\"\"` como primeira instrução", import: "importar", call: "chamar", inherits: "herdar de", other: "usar " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.construct, "pt") }) + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.name, { undefined: "", other: " " + d.name }),
    "noun/line-in-cell": (d) => "na linha " + d.line + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.cell, { undefined: "", other: " da célula " + d.cell }),
    "noun/equal-formula": (d) => d.formula + ", ou uma fórmula equivalente",
    "noun/formula": (d) => "a fórmula " + d.formula + ", que ainda tem símbolos",
    "library/only-for-positive": () => "As duas fórmulas coincidem quando todos os símbolos são positivos, mas não sempre. Confira as raízes, os logaritmos e os valores absolutos.",
    "library/rounded-formula": () => "As duas fórmulas são próximas, mas não iguais. Se você digitou um número arredondado, use o exato, como `Rational(1, 3)` ou `pi`.",
    "noun/without-unit": (d) => d.value + ", que não tem unidade",
    "library/keep-unit": () => "A resposta precisa da unidade. Dê uma unidade a cada número quando ele entra no cálculo, e mantenha-a até o fim.",
    "library/other-dimension": (d) => "Sua unidade não pode ser convertida em " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.unit, "pt") + ", então ela mede outra coisa. Acompanhe as unidades em cada passo do cálculo.",
    "library/cycles": (d) => "O hertz conta ciclos completos, enquanto radianos e rotações medem um ângulo. Um ciclo tem 2π radianos, e o Pint omite esse fator ao converter. Confira qual dos dois o enunciado pede, e dê sua resposta em " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.unit, "pt") + ".",
    "library/no-unit": () => "A resposta é um número simples, sem unidade.",
    "noun/converted": (d) => d.quantity + ", que " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.unit, { undefined: "como número simples", other: "em " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.unit, "pt") }) + " " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.place, { undefined: "é " + d.number, other: "tem " + d.number + " em " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.place, "pt") }),
    "noun/with-dims": (d) => "um array com " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.pt, { one: "a dimensão", other: "as dimensões" }) + " " + d.names,
    "noun/without-dims": (d) => d.value + ", que não tem dimensões com nome",
    "library/keep-dims": () => "A resposta é um DataArray do xarray. `.values` e `.to_numpy()` descartam as dimensões e as coordenadas dele.",
    "noun/without-coordinate": (d) => "um array sem rótulos para " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.name, "pt"),
    "noun/labels": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.count, "pt") + " " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.pt, { "1": "rótulo", other: "rótulos" }) + ", " + d.labels,
    "noun/with-coordinate": (d) => "um array cuja coordenada " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.name, "pt") + " tem " + d.labels,
    "noun/with-label": (d) => "um array cujo " + d.position + "º rótulo de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.name, "pt") + " é " + d.label,
    "library/coordinate-order": (d) => "Os rótulos de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.name, "pt") + " estão certos, mas em outra ordem. `sortby` os coloca em ordem.",
    "noun/with-value-at": (d) => "um array em que " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.count, "pt") + " de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.total, "pt") + " valores " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.pt, { one: "difere", other: "diferem" }) + ", e o que está em " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.place, "pt", (" 200").trim()) + " é " + d.value,
    "reason/lazy-frame": () => "um LazyFrame é uma consulta que ainda não foi executada",
    "library/collect": () => "Chame o método `.collect()` dele, para executar a consulta e obter um DataFrame.",
    "noun/not-sorted": (d) => d.thing + " com as linhas certas, mas em outra ordem",
    "library/sorted-by": (d) => "A ordem depende " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .after */ .Pl)(d.columns, "pt", (" de a=da as=das o=do os=dos").trim()) + ". Ali " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .after */ .Pl)(d.position, "pt", (" a a=à as=às o=ao os=aos").trim()) + "ª linha tem " + d.found + "; o esperado era " + d.expected + ".",
    "library/other-direction": () => "Suas linhas estão ordenadas no sentido contrário.",
    "lint/found": (d) => "O " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .verbatim */ .Bj)(d.tool, "pt") + " encontrou " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.count, "pt") + " " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.pt, { one: "coisa", other: "coisas" }) + " para corrigir.",
    "lint/each": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.pt, { one: "Ela custa", other: "Cada uma custa" }) + " " + d.each + " " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.each, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.pt, { one: "ponto", other: "pontos" }) + ".",
    "lint/all-or-nothing": () => "Esta verificação dá os pontos quando não resta nada para corrigir.",
    "lint/blocked": (d) => "O " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .verbatim */ .Bj)(d.tool, "pt") + " não conseguiu verificar seu código. Corrija isto primeiro.",
    "lint/silenced": (d) => "Nesta tarefa, comentários como " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.tool, { mypy: "`# type: ignore`", other: "`# noqa`" }) + " não escondem nada do " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .verbatim */ .Bj)(d.tool, "pt") + ".",
    "lint/at": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.places, "pt") + ":",
    "lint/rule": (d) => "(" + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .verbatim */ .Bj)(d.rule, "pt") + ")",
    "lint/more": (d) => "Mais " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.count, "pt") + " " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.pt, { one: "será mostrada", other: "serão mostradas" }) + " quando você corrigir estas.",
    "lint/annotation": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .verbatim */ .Bj)(d.name, "pt") + " (" + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .verbatim */ .Bj)(d.rule, "pt") + ")",
    "noun/linted-line": (d) => "na linha " + d.line + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.cell, { undefined: "", other: " da célula " + d.cell }) + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.file, { undefined: "", other: " de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.file, "pt") }),
    "reason/no-code": () => "ainda não contém código Python",
    "symptom/lint": (d) => "o " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .verbatim */ .Bj)(d.tool, "pt") + " encontrou principalmente " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.rule, "pt"),
    "lint/tools-own": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .verbatim */ .Bj)(d.text, "pt"),
    "lint/unused-import": (d) => "O nome " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.name, "pt") + " é importado, mas nunca usado. Remova essa importação.",
    "lint/star-import": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.statement, "pt") + " esconde de onde vêm os nomes. Importe um por um os nomes que você usa.",
    "lint/from-star-import": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.name, "pt") + " pode vir de um `import *`, ou pode não existir. Importe-o pelo nome.",
    "lint/plain-f-string": () => "Esta string começa com `f`, mas não tem chaves para preencher. Adicione-as, ou remova o `f`.",
    "lint/is-with-value": () => "`is` pergunta se duas coisas são exatamente o mesmo objeto. Compare valores com `==` ou `!=`.",
    "lint/redefined": (d) => "O nome " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.name, "pt") + " é definido de novo antes que a primeira definição seja usada. Remova ou renomeie uma das duas.",
    "lint/undefined": (d) => "O nome " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.name, "pt") + " não está definido. Confira a grafia, ou defina-o ou importe-o antes.",
    "lint/unused-variable": (d) => "A variável " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.name, "pt") + " recebe um valor que nunca é usado. Use-a, ou remova-a.",
    "lint/mixed-indentation": () => "A indentação mistura tabulações e espaços. Use só espaços.",
    "lint/several-imports": () => "Vários módulos são importados em uma só linha. Coloque cada um em sua própria linha.",
    "lint/late-import": (d) => "Esta importação vem depois de outro código. Mova-a para o início " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.top, { cell: "da célula", other: "do arquivo" }) + ".",
    "lint/long-line": (d) => "A linha tem " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.length, "pt") + " caracteres, e são permitidos " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.most, "pt") + ". Divida-a, ou encurte-a.",
    "lint/code-after-colon": () => "Há código depois dos dois-pontos. Mova-o para uma linha própria, indentada.",
    "lint/two-statements": () => "Um ponto e vírgula junta duas instruções. Coloque cada uma em sua própria linha.",
    "lint/semicolon": () => "A linha termina com um ponto e vírgula, de que o Python não precisa. Remova-o.",
    "lint/equals-none": () => "Para comparar com `None`, escreva `is None` ou `is not None`.",
    "lint/equals-true": () => "Não é preciso comparar com `True` nem com `False`. Escreva `if ready:` ou `if not ready:`. Para um array ou uma coluna, escreva `mask` ou `~mask`.",
    "lint/not-in": () => "Escreva `x not in items`, que é mais fácil de ler que `not x in items`.",
    "lint/equal-types": () => "Aqui tipos são comparados com `==` ou `!=`. Escreva `isinstance(x, int)`, ou compare-os com `is`.",
    "lint/bare-except": () => "`except:` captura todos os erros, então esconde também os seus. Indique o que você espera, como em `except ValueError:`.",
    "lint/named-lambda": () => "Aqui uma `lambda` recebe um nome. Defina a função com `def`.",
    "lint/ambiguous-name": (d) => "O nome " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.name, "pt") + " é fácil de confundir com um dígito. Escolha um nome que diga o que ele contém.",
    "lint/tabs": () => "A indentação tem tabulações. Use quatro espaços para cada nível.",
    "lint/trailing-space": () => "Há espaços ou tabulações no fim da linha. Remova-os.",
    "lint/last-line": () => "O arquivo não termina com uma quebra de linha. Pressione Enter depois da última linha.",
    "lint/space-in-blank-line": () => "A linha parece vazia, mas tem espaços ou tabulações. Remova-os.",
    "lint/unknown-escape": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.escaped, "pt") + " não tem significado especial em uma string. Escreva a barra invertida duas vezes, ou coloque `r` antes da string.",
    "lint/hides-builtin": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.name, "pt") + " é um dos nomes do próprio Python, e a sua variável o esconde. Escolha outro nome.",
    "lint/shared-default": () => "Todas as chamadas compartilham este valor padrão, então uma alteração nele continua na chamada seguinte. Use `None` como padrão, e crie o valor dentro da função.",
    "lint/unused-loop-variable": (d) => "O laço nunca usa a variável " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.name, "pt") + ". Se isso é de propósito, chame-a de `_`.",
    "lint/unused-comparison": () => "O resultado desta comparação não é usado. Para dar um valor a uma variável, escreva um único `=`.",
    "lint/unused-value": () => "Este valor não é usado. Atribua-o, retorne-o ou imprima-o; senão, remova a linha.",
    "lint/no-docstring": () => "Esta função não tem docstring. Diga o que ela faz entre aspas triplas, logo abaixo da linha `def`.",
    "lint/import-order": () => "As importações não estão na ordem ou na disposição habitual. Coloque primeiro os módulos do Python, depois as bibliotecas e por fim os seus. Ordene cada grupo, e deixe uma linha vazia depois dele.",
    "lint/capitals": (d) => "O nome " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.name, "pt") + " tem letras maiúsculas. Use minúsculas e sublinhados, como em `total_cost`.",
    "lint/no-hints": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.lacks, { result: "Esta função não tem uma dica de tipo para o resultado. Adicione uma, como `-> float`, ou `-> None` se ela não retorna nada.", parameter: "Um parâmetro desta função não tem dica de tipo. Adicione uma, como em `count: int`.", other: "Esta função não tem dicas de tipo. Adicione-as, como em `def half(n: int) -> float:`." }),
    "lint/return-type": (d) => "Isto retorna um valor do tipo " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.actual, "pt") + ", mas a dica de tipo da função diz " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.wanted, "pt") + ".",
    "lint/no-return": () => "Esta função pode chegar ao fim sem um `return`, mas a dica de tipo dela promete um valor.",
    "lint/argument-type": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.name, "pt") + " recebe um valor do tipo " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.actual, "pt") + ", onde espera " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.wanted, "pt") + ".",
    "lint/variable-type": (d) => "Um valor do tipo " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.actual, "pt") + " é colocado em uma variável do tipo " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.wanted, "pt") + ". Uma variável mantém o tipo da sua dica ou, se não tiver uma, o do seu primeiro valor.",
    "lint/operand-types": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.operator, "pt") + " não funciona entre os tipos " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.left, "pt") + " e " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.right, "pt") + ".",
    "lint/may-be-none": (d) => "Este valor pode ser `None`, que não tem " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.name, "pt") + ". Teste antes se ele é `None`.",
    "lint/returns-none": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.name, "pt") + " sempre retorna `None`, mas o resultado é usado aqui.",
    "lint/no-module": (d) => "O módulo " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.name, "pt") + " não está entre os seus arquivos nem entre os pacotes deste exercício. Confira o nome dele.",
    "lint/unknown-items": (d) => "O mypy não consegue saber o que " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.name, "pt") + " vai conter. Adicione uma dica de tipo, como em `names: list[str] = []`.",
    "mismatch/expected": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.typed, { undefined: "", other: "Depois que se digitou " + d.typed + ", " }) + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.file, { undefined: (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.how, { is: d.actor + " é", printed: d.actor + " imprimiu", stderr: d.actor + " escreveu na saída de erro", message: d.actor + " levantou a exceção com a mensagem", showed: d.actor + " mostrou", drew: d.actor + " desenhou", gave: d.actor + " deu", other: d.actor + " retornou" }), other: "Depois de executar " + d.actor + ", " + d.file + " continha" }) + " " + d.found + "; o esperado era " + d.expected + ".",
    "mismatch/found": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.typed, { undefined: "", other: "Depois que se digitou " + d.typed + ", " }) + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.file, { undefined: (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.how, { is: d.actor + " é", printed: d.actor + " imprimiu", stderr: d.actor + " escreveu na saída de erro", message: d.actor + " levantou a exceção com a mensagem", showed: d.actor + " mostrou", drew: d.actor + " desenhou", gave: d.actor + " deu", other: d.actor + " retornou" }), other: "Depois de executar " + d.actor + ", " + d.file + " continha" }) + " " + d.found + ".",
    "symptom/found": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.file, { undefined: (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.how, { is: "é", printed: "imprimiu", stderr: "escreveu na saída de erro", message: "levantou a exceção com a mensagem", showed: "mostrou", drew: "desenhou", gave: "deu", other: "retornou" }), other: d.file + " continha" }) + " " + d.found,
    "symptom/verbatim": (d) => d.text,
    "symptom/sentence": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .unstopped */ .VH)(d.sentence, "pt"),
    "noun/it": () => "o resultado",
    "noun/nothing": () => "um texto vazio",
    "noun/kind": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.kind, { ndarray: "um array", list: "uma lista", tuple: "uma tupla", set: "um conjunto", range: "um intervalo (range)", generator: "um gerador", DataFrame: "um DataFrame", Series: "uma Series", text: "um texto", table: "uma tabela", figure: "uma figura", dictionary: "um dicionário", number: "um número", boolean: "um booleano", None: "um None", other: "um valor" }),
    "noun/object": (d) => "um objeto da classe " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.type, "pt"),
    "noun/kind-and-value": (d) => d.thing + ", " + d.value,
    "noun/the-kind": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.kind, { number: "o número", text: "o texto", list: "a lista", other: "o dicionário" }) + " " + d.value,
    "noun/of-type": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.value, { undefined: "um valor", other: d.value + "," }) + " do tipo " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.type, "pt"),
    "noun/type": (d) => "o tipo " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.type, "pt"),
    "noun/duration": (d) => "uma duração " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .after */ .Pl)(d.seconds, "pt", (" de a=da as=das o=do os=dos").trim()) + " segundos",
    "noun/give-or-take": (d) => d.value + ", com margem de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .verbatim */ .Bj)(d.margin, "pt"),
    "noun/holder": (d) => "um valor que contém " + d.thing,
    "noun/incomparable": (d) => d.thing + ", que não é possível comparar: " + d.reason,
    "reason/no-attributes": () => "não tem atributos públicos",
    "reason/no-value": () => "nenhum valor foi obtido",
    "mismatch/opaque-advice": () => "Se a tarefa pede um objeto assim, avise seu professor.",
    "noun/no-answer": () => "`...`, que não é uma resposta",
    "mismatch/no-value": (d) => d.actor + " não deu nenhum valor.",
    "symptom/no-value": () => "não deu nenhum valor",
    "noun/not-compared": (d) => "algo que não foi possível comparar com o esperado: " + d.reason,
    "reason/too-large": () => "é grande demais",
    "reason/too-slow": (d) => "levou mais " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .after */ .Pl)(d.seconds, "pt", (" de a=da as=das o=do os=dos").trim()) + " s",
    "mismatch/not-compared-advice": () => "Procure uma saída muito mais longa do que a tarefa pede. Se a sua parece certa, avise seu professor.",
    "symptom/not-compared": () => "não foi possível comparar",
    "noun/row": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .after */ .Pl)(d.row, "pt", (" a a=à as=às o=ao os=aos").trim()) + "ª linha",
    "noun/labelled-row": (d) => "a linha " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.label, "pt"),
    "noun/table-cell": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.isNamed, { true: "a coluna " + d.column, other: (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .after */ .Pl)(d.column, "pt", (" a a=à as=às o=ao os=aos").trim()) + "ª célula" }) + " " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .after */ .Pl)(d.row, "pt", (" de a=da as=das o=do os=dos").trim()) + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.inner, { undefined: "", other: " (" + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .after */ .Pl)(d.inner, "pt", (" em a=na as=nas o=no os=nos").trim()) + ")" }),
    "noun/plots": () => "a lista de gráficos",
    "noun/plot": (d) => "o " + d.plot + "º gráfico",
    "noun/series": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .after */ .Pl)(d.series, "pt", (" a a=à as=às o=ao os=aos").trim()) + "ª série " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .after */ .Pl)(d.plot, "pt", (" de a=da as=das o=do os=dos").trim()),
    "noun/box-number": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.position, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.pt, { "0": "a ponta do bigode inferior", "1": "o quartil inferior", "2": "a mediana", "3": "o quartil superior", other: "a ponta do bigode superior" }) + " " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .after */ .Pl)(d.whole, "pt", (" de a=da as=das o=do os=dos").trim()),
    "noun/grid-side": (d) => "a lista de " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.side, { x: "colunas", other: "linhas" }) + " " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .after */ .Pl)(d.whole, "pt", (" de a=da as=das o=do os=dos").trim()),
    "noun/slice": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.isShare, { true: "a proporção", other: "o nome" }) + " da " + d.slice + "ª fatia " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .after */ .Pl)(d.whole, "pt", (" de a=da as=das o=do os=dos").trim()),
    "noun/part-of": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.part, "pt") + " " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .after */ .Pl)(d.whole, "pt", (" de a=da as=das o=do os=dos").trim()),
    "mismatch/part": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.part, "pt") + " é " + d.found + "; o esperado era " + d.expected + ".",
    "symptom/part": (d) => d.part + " é " + d.found,
    "noun/other-values": (d) => d.thing + " em que " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.count, "pt") + " de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.total, "pt") + " valores " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.pt, { one: "difere", other: "diferem" }),
    "noun/other-value": (d) => d.thing + " que difere do esperado",
    "mismatch/extent": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.count, "pt") + " de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.total, "pt") + " " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.total, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.pt, { one: "valor", other: "valores" }) + " " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.pt, { one: "difere", other: "diferem" }) + ".",
    "mismatch/first-missing": (d) => "O primeiro que falta é " + d.value + ".",
    "mismatch/first-extra": (d) => "O primeiro que sobra é " + d.value + ".",
    "mismatch/size": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.part, "pt") + " tem " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.count, "pt") + " " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.isTable, { true: (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.pt, { "1": "linha", other: "linhas" }), other: (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.pt, { "1": "item", other: "itens" }) }) + "; o esperado era " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.expected, "pt") + ".",
    "noun/with-size": (d) => d.thing + " que tem " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.count, "pt") + " " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.isTable, { true: (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.pt, { "1": "linha", other: "linhas" }), other: (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.pt, { "1": "item", other: "itens" }) }),
    "noun/count": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.count, "pt"),
    "mismatch/shape": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.part, "pt") + " tem a forma " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.shape, "pt") + "; o esperado era a forma " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.expected, "pt") + ".",
    "noun/with-shape": (d) => d.thing + " que tem a forma " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.shape, "pt"),
    "noun/shape": (d) => "a forma " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.shape, "pt"),
    "mismatch/names": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.part, "pt") + " " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.missing, { undefined: "", other: "não tem " + d.missing + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.extra, { undefined: "", other: ", e " }) }) + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.extra, { undefined: "", other: "tem " + d.extra }) + ".",
    "noun/with-names": (d) => d.thing + " que " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.missing, { undefined: "", other: "não tem " + d.missing + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.extra, { undefined: "", other: ", e " }) }) + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.extra, { undefined: "", other: "tem " + d.extra }),
    "noun/names": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.kind, { label: (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.pt, { one: "o rótulo", other: "os rótulos" }), attribute: (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.pt, { one: "o atributo", other: "os atributos" }), column: (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.pt, { one: "a coluna", other: "as colunas" }), other: (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.pt, { one: "a chave", other: "as chaves" }) }) + " " + d.names + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.isExtra, { true: " a mais", other: "" }),
    "noun/unlabelled": (d) => d.thing + ", que não tem rótulos de linha",
    "noun/labelled": () => "uma Series ou um DataFrame",
    "noun/reordered": (d) => d.thing + " com os rótulos e os valores certos, mas em outra ordem",
    "noun/reordered-rows": () => "as linhas em outra ordem",
    "mismatch/order": (d) => "A ordem esperada é " + d.order + ".",
    "noun/items": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.kind, { line: "um texto com " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.count, "pt") + " " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.pt, { "1": "linha", other: "linhas" }), number: "um texto com " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.count, "pt") + " " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.pt, { "1": "número", other: "números" }), row: "uma tabela de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.count, "pt") + " " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.pt, { "1": "linha", other: "linhas" }), other: "uma coleção de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.count, "pt") + " " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.pt, { "1": "item", other: "itens" }) }),
    "noun/other-items": (d) => d.items + ", mas não com o conteúdo esperado" + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.isOrderFree, { true: ", qualquer que seja a ordem", other: "" }),
    "noun/count-in-any-order": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.count, "pt") + ", em qualquer ordem",
    "mismatch/missing-items": (d) => "O que falta" + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.isPartial, { true: ", talvez entre outras coisas", other: "" }) + ": " + d.items + ".",
    "mismatch/extra-items": (d) => "O que não era esperado, ou aparece vezes demais: " + d.items + ".",
    "noun/other-text": (d) => "um texto que difere do esperado, pela primeira vez na linha " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.line, "pt"),
    "mismatch/diff-title": (d) => "O esperado (-) e o seu (+)" + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.hasSpace, { true: "; · é um espaço", other: "" }) + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.hasTab, { true: "; → é uma tabulação", other: "" }) + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.hasEmptyLine, { true: "; ↵ é uma linha vazia", other: "" }),
    "noun/text-containing": (d) => "um texto contendo " + d.parts,
    "noun/text-without": (d) => "um texto sem " + d.parts,
    "noun/text-matching": (d) => "um texto correspondente ao padrão " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.pattern, "pt", (" 200").trim()),
    "noun/no-number": () => "um texto sem números",
    "noun/text-with-number": (d) => "um texto cujo " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.position, { undefined: "", other: d.position + "º " }) + "número é " + d.number,
    "noun/text-with-numbers": (d) => "um texto " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.pt, { "0": "sem números", one: "com 1 número, " + d.numbers, other: "com " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.count, "pt") + " números, " + d.numbers }),
    "noun/numbers": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.pt, { "0": "não ter nenhum", other: "ter " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.count, "pt") + ": " + d.numbers }),
    "mismatch/number": (d) => "O " + d.position + "º número é " + d.number + "; o esperado era " + d.expected + ".",
    "mismatch/not-run": (d) => d.actor + " não chegou a rodar.",
    "noun/json": () => "JSON",
    "noun/not-json": () => "algo que não é JSON",
    "mismatch/not-json": (d) => "O que " + d.actor + " " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.how, { stderr: "escreveu na saída de erro", message: "deu como mensagem da exceção", showed: "mostrou", other: "imprimiu" }) + " não pode ser lido como JSON: " + d.reason + ".",
    "mismatch/json-advice": () => "Imprima um único valor JSON, com `print(json.dumps(value))`, e mais nada.",
    "mismatch/not-written": (d) => d.actor + " não gravou " + d.name + ".",
    "symptom/not-written": (d) => "não gravou " + d.name,
    "mismatch/handed-in-file": (d) => "O arquivo " + d.name + " que você entregou não conta: seu código precisa gravá-lo toda vez que é executado.",
    "mismatch/unusable-file": (d) => "Depois de executar " + d.actor + ", não foi possível ler " + d.name + ": " + d.reason + ".",
    "symptom/unusable": (d) => d.name + " não pode ser usado",
    "noun/sheet": (d) => "a planilha " + d.sheet + " de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.file, "pt"),
    "mismatch/no-sheet": (d) => d.actor + " gravou " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.file, "pt") + ", mas o arquivo " + d.reason + ".",
    "mismatch/unreadable-file": (d) => d.actor + " gravou " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.file, "pt") + ", mas não é possível lê-lo como " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.format, { json: "JSON", table: "tabela", workbook: "arquivo do Excel", database: "banco de dados", other: "texto" }) + ": " + d.reason + ".",
    "symptom/unreadable": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.file, "pt") + " não pode ser lido",
    "mismatch/no-plot": (d) => d.actor + " não desenhou nenhum gráfico com Matplotlib, Plotly nem turtle.",
    "symptom/no-plot": () => "não desenhou nenhum gráfico",
    "mismatch/plot-kinds": (d) => d.actor + " desenhou " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)(d.found, "pt", (" e").trim()) + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.plot, { undefined: "", other: " no " + d.plot + "º gráfico" }) + "; o esperado era " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)(d.expected, "pt", (" e").trim()) + ".",
    "symptom/plot-kinds": () => "desenhou outros tipos de série",
    "noun/nothing-drawn": () => "eixos vazios",
    "noun/drawn": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.kind, { line: (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.pt, { one: "uma linha", other: (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.count, "pt") + " linhas" }), scatter: (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.pt, { one: "um conjunto de pontos", other: (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.count, "pt") + " conjuntos de pontos" }), bar: (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.pt, { one: "um conjunto de barras", other: (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.count, "pt") + " conjuntos de barras" }), histogram: (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.pt, { one: "um histograma", other: (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.count, "pt") + " histogramas" }), hline: (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.pt, { one: "uma linha horizontal", other: (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.count, "pt") + " linhas horizontais" }), vline: (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.pt, { one: "uma linha vertical", other: (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.count, "pt") + " linhas verticais" }), box: (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.pt, { one: "um diagrama de caixa", other: (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.count, "pt") + " diagramas de caixa" }), image: (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.pt, { one: "uma imagem ou um mapa de calor", other: (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.count, "pt") + " imagens ou mapas de calor" }), contour: (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.pt, { one: "um gráfico de contorno", other: (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.count, "pt") + " gráficos de contorno" }), pie: (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.pt, { one: "um gráfico de pizza", other: (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.count, "pt") + " gráficos de pizza" }), area: (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.pt, { one: "uma área preenchida", other: (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.count, "pt") + " áreas preenchidas" }), other: (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.pt, { one: "uma série de outro tipo", other: (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.count, "pt") + " séries de outro tipo" }) }),
    "mismatch/not-raised": (d) => d.actor + " terminou sem nenhuma exceção; o esperado era que levantasse " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.raises, "pt") + ".",
    "symptom/not-raised": (d) => "não levantou " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.raises, "pt"),
    "mismatch/returned-exception": () => "Escreva `raise` no lugar de `return`.",
    "mismatch/exit": (d) => d.actor + " " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.found, { undefined: "não chegou ao fim", other: "terminou com o código de saída " + d.found }) + "; o esperado era " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.expected, { undefined: "outro código de saída, para indicar que falhou", "0": "o código de saída 0, que indica sucesso", other: "o código de saída " + d.expected }) + ".",
    "symptom/exit": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.found, { undefined: "não chegou ao fim", other: "terminou com o código de saída " + d.found }),
    "mismatch/last-message": (d) => "A última mensagem foi " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.text, "pt", (" 300").trim()) + ".",
    "mismatch/exit-advice": (d) => "Um script define seu código de saída com " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.call, "pt") + ".",
    "noun/expected-raise": (d) => "que levantasse " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.raises, "pt"),
    "noun/expected-output": (d) => "a saída " + d.value,
    "noun/expected-numbers": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.isOutput, { true: "uma saída", other: "um texto" }) + " com os números " + d.numbers,
    "noun/expected-parts": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.isOutput, { true: "uma saída", other: "um texto" }) + " com " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)(d.parts, "pt", (" e").trim()),
    "noun/list": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)(d.items, "pt", (" e").trim()),
    "noun/more": (d) => "mais " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.count, "pt"),
    "noun/ordinal": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.count, "pt"),
    "noun/as-it-is": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .verbatim */ .Bj)(d.text, "pt"),
    "noun/size": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .bytes */ .ee)(d.size, "pt"),
    "sealed/wrong": () => "Essa não é a resposta certa. Esta verificação não mostra o que espera.",
    "sealed/digits": (d) => "Os números são arredondados para " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.digits, "pt") + " " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.digits, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.pt, { one: "algarismo significativo", other: "algarismos significativos" }) + " antes da comparação.",
    "bonus/heading": () => "Bônus",
    "bonus/optional": () => "Isto é opcional. Se você não fizer, não perde nada.",
    "bonus/summary": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.hasEarned, { true: "A pontuação inclui um bônus " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .after */ .Pl)(d.earned, "pt", (" de a=da as=das o=do os=dos").trim()) + ", de um máximo " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .after */ .Pl)(d.offered, "pt", (" de a=da as=das o=do os=dos").trim()) + ".", other: "O bônus opcional vale " + d.offered + ", e a pontuação não inclui nada dele." }),
    "bonus/score": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .verbatim */ .Bj)(d.score, "pt") + " de bônus",
    "bonus/name": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .verbatim */ .Bj)(d.name, "pt") + " (" + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.isEarned, { true: "bônus", other: "bônus, não obtido" }) + ")",
    "bonus/mark": () => "Bônus",
    "bonus/given": (d) => d.points + " a mais",
    "bonus/open": (d) => "um bônus " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .after */ .Pl)(d.points, "pt", (" de a=da as=das o=do os=dos").trim()) + ", " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.status, { undefined: "correção manual", other: "ainda sem correção" }),
    "bonus/pass-mark": (d) => "A pontuação é " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .verbatim */ .Bj)(d.score, "pt") + ". Para passar, todas as verificações precisam passar, e os pontos de bônus não substituem isso.",
    "later/score": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .verbatim */ .Bj)(d.score, "pt") + " pontos até agora",
    "later/hidden": (d) => "Sua nota final também vai contar " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.count, "pt") + " " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.pt, { one: "verificação oculta, que vale", other: "verificações ocultas, que valem" }) + " " + d.points + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.bonus, { undefined: "", other: " e um bônus " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .after */ .Pl)(d.bonus, "pt", (" de a=da as=das o=do os=dos").trim()) }) + ". Só o seu professor " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.pt, { one: "a", other: "as" }) + " executa.",
    "later/marks": () => "Esses pontos vão contar na sua nota final.",
    "reason/large-file": (d) => "tem mais de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .bytes */ .ee)(d.most, "pt"),
    "reason/empty": () => "está vazio",
    "reason/many-cells": (d) => "tem mais " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .after */ .Pl)(d.millions, "pt", (" de a=da as=das o=do os=dos").trim()) + " milhões de células",
    "reason/same-column-name": (d) => "a primeira linha dá a duas colunas o nome " + d.name,
    "reason/unnamed-columns": () => "a primeira linha deixa várias colunas sem nome",
    "read/name-each-column": () => "A primeira linha deve dar a cada coluna um nome próprio, sem nenhum título acima dela.",
    "reason/uneven-row": (d) => "a primeira linha nomeia " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.columns, "pt") + " " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.columns, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.pt, { one: "coluna", other: "colunas" }) + ", mas " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .after */ .Pl)(d.nth, "pt", (" a a=à as=às o=ao os=aos").trim()) + "ª linha abaixo dela tem " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.cells, "pt") + " " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.cells, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.pt, { "1": "célula", other: "células" }) + ": " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.row, "pt"),
    "read/fill-each-row": () => "Cada linha precisa de uma célula para cada coluna, com o mesmo separador entre elas.",
    "reason/open-quote": () => "há aspas que nunca são fechadas",
    "reason/stray-quote": (d) => "há aspas fora do lugar perto da linha " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.line, "pt"),
    "read/let-csv-quote": () => "O módulo `csv` e o `to_csv` do pandas colocam as aspas certas para você.",
    "read/python-for-json": () => "É assim que o Python mostra um valor, com as aspas e as palavras dele. `json.dumps(value)` o transforma em JSON.",
    "read/unfinished-json": () => "O conteúdo para no meio. Tudo foi gravado, e o arquivo foi fechado?",
    "read/several-json-values": () => "Há vários valores seguidos. Um JSON é um único valor: reúna-os em uma lista e grave-a uma só vez.",
    "reason/deeply-nested": (d) => "tem mais " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .after */ .Pl)(d.levels, "pt", (" de a=da as=das o=do os=dos").trim()) + " níveis de aninhamento",
    "reason/starts-with": (d) => "começa com " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.text, "pt"),
    "reason/goes-wrong": (d) => "deixa de ser válido na linha " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.line, "pt") + ", em " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.text, "pt"),
    "reason/large-archive": (d) => "descompactado, tem mais de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .bytes */ .ee)(d.most, "pt"),
    "reason/no-workbook": () => "não é um arquivo do Excel completo",
    "read/save-workbook": () => "Grave-o com `to_excel` ou com o openpyxl, e feche-o ou salve-o. Dar a um texto a extensão `.xlsx` não o transforma em um arquivo do Excel.",
    "reason/no-sheet": (d) => "não tem a planilha " + d.sheet + ", só " + d.sheets,
    "read/rename-sheet": (d) => "Renomeie a planilha " + d.near + " para " + d.sheet + ".",
    "reason/no-database": () => "não é um arquivo SQLite completo",
    "read/save-database": () => "Grave-o com `sqlite3`, e chame `commit()` e `close()` na conexão.",
    "reason/no-table": (d) => "não tem a tabela " + d.table + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.tables, { undefined: "", other: ", só " + d.tables }),
    "read/commit": () => "Uma tabela do banco de dados está vazia ou não existe. As alterações só são salvas quando você chama `commit()` na conexão. Depois, chame `close()`.",
    "noun/in-database": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.part, { undefined: "a", other: d.part + " na" }) + " tabela " + d.table,
    "noun/database-table": (d) => "a tabela " + d.table + " de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.file, "pt"),
    "noun/points": (d) => d.points + " " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.points, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.pt, { "0": "pontos", one: "ponto", other: "pontos" }),
    "noun/failures": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.count, "pt") + " " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.kind, { hidden: (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.pt, { one: "verificação oculta", other: "verificações ocultas" }), test: (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.pt, { one: "teste", other: "testes" }), other: (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.pt, { one: "verificação", other: "verificações" }) }),
    "noun/questions": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.count, "pt") + " " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.pt, { one: "questão que vale", other: "questões que valem" }) + " " + d.points,
    "noun/cell-number": (d) => "célula " + d.cell,
    "noun/line-number": (d) => "linha " + d.line,
    "report/outcome": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.outcome, { passed: "passou", wrong: "resultado errado", error: "parou com um erro", missing: "não foi encontrado", timeout: "o tempo acabou", memory: "a memória acabou", outputLimit: "saída longa demais", crashed: "o Python fechou de repente", overBudget: "resultado certo, mas acima do limite", other: "não executada" }),
    "report/score": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .verbatim */ .Bj)(d.score, "pt") + " pontos",
    "report/all-tasks": () => "Todas as tarefas",
    "report/no-score": () => "Ainda sem pontuação",
    "report/some-passed": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.passed, "pt") + " de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.count, "pt") + " " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.pt, { one: "verificação passou", other: "verificações " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.passed, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.pt, { "1": "passou", other: "passaram" }) }) + ".",
    "report/all-passed": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.pt, { "0": "Aqui nada é verificado automaticamente.", one: "A verificação passou.", other: "Todas as " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.count, "pt") + " verificações passaram." }),
    "report/graded-commit": () => "Commit avaliado",
    "report/fixed": () => "Corrigido desde a última vez:",
    "report/broken": () => "Deixou de funcionar:",
    "report/start-with": () => "Corrija isto primeiro:",
    "report/unconfined": (d) => "Neste sistema, seu código foi executado " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.level, { none: "sem isolamento", other: "com isolamento parcial" }),
    "report/cell-counting": () => "As células são contadas desde o início do notebook, incluindo as de texto.",
    "report/rows-left-out": (d) => "… e mais " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.count, "pt"),
    "report/lines-left-out": (d) => "… " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.count, { undefined: "linhas omitidas", other: (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.count, "pt") + " " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.pt, { one: "linha omitida", other: "linhas omitidas" }) }) + " …",
    "report/problems": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.pt, { one: "O que corrigir", other: "Corrija isto primeiro" }),
    "report/later-problems": () => "Depois",
    "report/more-problems": (d) => "Mais " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.count, "pt") + " " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.pt, { one: "problema, que será explicado", other: "problemas, que serão explicados" }) + " quando você corrigir os de cima",
    "report/failed-cells": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.hasProblems, { true: "Outras células", other: "Células" }) + " que falharam",
    "report/notes": () => "Observações",
    "report/folded-notes": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.count, "pt") + " " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.pt, { one: "observação", other: "observações" }),
    "report/overview": () => "Resumo",
    "report/passes": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.count, "pt") + " " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.pt, { one: "verificação passou", other: "verificações passaram" }),
    "report/task-passes": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.pt, { "0": "manual", other: d.passed + " " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .after */ .Pl)(d.count, "pt", (" de a=da as=das o=do os=dos").trim()) }),
    "report/to-do": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.isUntouched, { true: "O que fazer", other: "Falta fazer" }),
    "report/begin": () => "As verificações estão funcionando, e você já pode começar.",
    "report/to-do-advice": () => "Faça estas tarefas uma de cada vez: coloque seu código no lugar do código provisório, salve e verifique de novo.",
    "report/part-of": (d) => "parte de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .verbatim */ .Bj)(d.check, "pt") + " (" + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .verbatim */ .Bj)(d.score, "pt") + ")",
    "report/all-skipped": (d) => d.failures + " sem executar",
    "report/syntax-stops": (d) => "Um erro de sintaxe impede " + d.failures,
    "report/cost": (d) => "custa " + d.points + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.failures, { undefined: "", other: " " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .after */ .Pl)(d.failures, "pt", (" em a=na as=nas o=no os=nos").trim()) }),
    "report/followers": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.pt, { one: "O valor " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .after */ .Pl)(d.names, "pt", (" de a=da as=das o=do os=dos").trim()) + " é calculado", other: "Os valores " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .after */ .Pl)(d.names, "pt", (" de a=da as=das o=do os=dos").trim()) + " são calculados" }) + " a partir de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.source, "pt") + ", então corrija isto primeiro.",
    "report/members": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.isWhole, { true: "O que isto impede", other: "O que também falha por este motivo" }),
    "report/hint": () => "Dica:",
    "report/hidden-check-advice": () => "Uma verificação oculta só mostra o resultado. Teste seu código também com outras entradas.",
    "report/hidden-check-waits": () => "Uma verificação oculta também só é executada quando passam as tarefas em que ela se baseia.",
    "report/line-count": (d) => "(" + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.count, "pt") + " " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.pt, { one: "linha", other: "linhas" }) + ")",
    "report/source": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.line, { undefined: "A linha", other: (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.isDefinition, { true: "Definição na linha", other: "Linha" }) + " " + d.line }),
    "report/frame": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.name, { undefined: "Nível principal", other: "Em " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.name, "pt", (" 500").trim()) }),
    "report/frame-variables": (d) => "com " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .verbatim */ .Bj)(d.variables, "pt"),
    "report/recursion": (d) => "… mais " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.count, "pt") + " " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.pt, { one: "chamada recursiva", other: "chamadas recursivas" }) + " …",
    "report/variables": () => "As variáveis naquele momento:",
    "report/calls": () => "As chamadas que levaram até ali",
    "report/setup": () => "A preparação da verificação",
    "report/fix": () => "Uma mudança que dá o resultado esperado",
    "report/stdout": () => "Seu código imprimiu",
    "report/stderr": () => "Avisos e saída de erro",
    "marks/heading": () => "Corrigido pelo seu professor",
    "marks/apart": (d) => "Além desta pontuação, seu professor corrige manualmente " + d.questions + ".",
    "marks/awaited": (d) => "Seu professor ainda vai corrigir " + d.questions + ".",
    "marks/changed": (d) => "Seu professor deu a você " + d.points + " " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.isMore, { true: "a mais", other: "a menos" }) + " do que as verificações deram.",
    "marks/given": (d) => "Seu professor corrigiu manualmente " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.count, "pt") + " " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.pt, { one: "questão", other: "questões" }) + ", e deu a você " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .verbatim */ .Bj)(d.score, "pt") + " pontos nessa parte.",
    "marks/late": (d) => "O trabalho foi entregue com " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.days, "pt") + " " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.days, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.pt, { one: "dia", other: "dias" }) + " de atraso" + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.penalty, { undefined: "", other: ", o que custou " + d.penalty }) + ".",
    "marks/open": (d) => d.points + ", " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.status, { undefined: "correção manual", other: "ainda sem correção" }),
    "marks/adjusted": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .verbatim */ .Bj)(d.score, "pt") + ", " + d.points + " " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.isMore, { true: "a mais", other: "a menos" }) + " do que as verificações deram",
    "report/marked-table": () => "Sua tabela, com ✗ em cada valor que difere:",
    "steps/heading": () => "O que seu código fez, passo a passo",
    "steps/call": () => "chamada",
    "steps/true": () => "verdadeiro",
    "steps/false": () => "falso",
    "steps/pass": (d) => "iteração " + d.count,
    "steps/loop-end": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.pt, { "0": "não é executado", one: "termina depois de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.count, "pt") + " iteração", other: "termina depois de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.count, "pt") + " iterações" }),
    "steps/return": (d) => "retorna " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.value, "pt", (" 500").trim()),
    "steps/end": () => "termina sem `return`",
    "steps/raise": (d) => "levanta " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.value, "pt", (" 500").trim()),
    "steps/gap": (d) => "… " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.count, "pt") + " " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.pt, { one: "passo omitido", other: "passos omitidos" }) + " …",
    "steps/stopped": () => "a execução é interrompida",
    "steps/prints": (d) => "imprime " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.text, "pt", (" 500").trim()),
    "steps/read": (d) => "com " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .verbatim */ .Bj)(d.variables, "pt"),
    "steps/cell": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "pt") + " recebe " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.value, "pt") + " na linha " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.row, "pt") + ", coluna " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.column, "pt"),
    "steps/stack": () => "Chamadas:",
    "steps/table": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "pt") + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.hasChanged, { true: " (as células que mudaram estão marcadas)", other: "" }),
    "steps/runs": () => "é executada",
    "steps/position": (d) => "Passo " + d.number + " " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .after */ .Pl)(d.count, "pt", (" de a=da as=das o=do os=dos").trim()) + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.place, { undefined: "", other: " · " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .verbatim */ .Bj)(d.place, "pt") }) + ":",
    "steps/variables": () => "Variáveis:",
    "steps/slider": () => "Passo",
    "steps/back": () => "Anterior",
    "steps/next": () => "Próximo",
    "page/title": () => "Feedback",
    "page/plots": () => "Seus gráficos",
    "page/other-plots": () => "Seus outros gráficos",
    "page/plot": (d) => "Gráfico " + d.number,
    "page/see-plot": (d) => "Isto se refere ao gráfico " + d.number + ", mostrado acima.",
    "page/code": () => "Seu código",
    "page/heat": () => "A cor mostra a maior fração do tempo que cada linha ocupou em alguma das execuções.",
    "page/first-lines": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .verbatim */ .Bj)(d.place, "pt") + ", primeiras " + d.count + " linhas",
    "usage/heading": () => "Tempo e memória",
    "usage/profile": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.check, { undefined: "Para onde vão o tempo e a memória", other: "Perfil de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .verbatim */ .Bj)(d.check, "pt") }),
    "usage/growth": (d) => "O trabalho cresce como " + d.measured + "; o limite é " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.allowed, "pt", (" 500").trim()) + ".",
    "usage/interpreted": (d) => "O Python interpreta estas instruções uma por uma toda vez que a linha é executada, conferindo os tipos pelo caminho, então um laço paga por todas elas em cada iteração" + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.compiledHelps, { true: "; já uma função embutida ou do NumPy faz o laço em código compilado", other: "" }) + ".",
    "usage/inside-instruction": (d) => "Aqui essa é a parte menor: uma execução leva " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_3__/* .formatSeconds */ .Xo)(d.each, "pt") + ", e a maior parte desse tempo é gasta dentro de uma instrução, como uma chamada ou uma busca em uma lista.",
    "usage/bytecode": () => "O que o Python faz na linha mais custosa (`dis`)",
    "usage/steps": (d) => "Executou " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.count, "pt") + " " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.pt, { "1": "linha", other: "linhas" }) + " do seu código",
    "usage/peak": (d) => "pico de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .bytes */ .ee)(d.peak, "pt") + " de memória alocada",
    "usage/speedup": (d) => d.factor + " vezes a velocidade de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.over, "pt", (" 500").trim()),
    "usage/at-size": (d) => "Com n = " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.n, "pt") + ":",
    "usage/unknown": () => "sem dados",
    "usage/hot-lines": () => "Linhas mais custosas de",
    "usage/cells": () => "Cada célula",
    "usage/checks": () => "Cada verificação",
    "curve/allowed": (d) => "limite: " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .verbatim */ .Bj)(d.allowed, "pt"),
    "curve/measure": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.measure, { steps: "linhas executadas", seconds: "tempo de CPU", copies: "itens copiados", scans: "itens percorridos", other: "memória ocupada" }),
    "curve/size": () => "tamanho n",
    "curve/label": (d) => "Curva de crescimento: " + d.measured + " medido, " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .verbatim */ .Bj)(d.allowed, "pt") + " permitido",
    "curve/caption": () => "O trabalho, como múltiplo do que é feito no menor tamanho mostrado.",
    "column/task": () => "Tarefa",
    "column/checks": () => "Verificações",
    "column/points": () => "Pontos",
    "column/line": () => "Linha",
    "column/event": () => "O que aconteceu",
    "column/time": () => "Tempo",
    "column/runs": () => "Execuções",
    "column/size": () => "Tamanho n",
    "column/steps": () => "Linhas executadas",
    "column/seconds": () => "Tempo de CPU",
    "column/copies": () => "Itens copiados",
    "column/scans": () => "Itens percorridos",
    "column/bytes": () => "Memória ocupada",
    "column/function": () => "Função",
    "column/calls": () => "Chamadas",
    "column/total-time": () => "Tempo total",
    "column/own-time": () => "Tempo próprio",
    "column/allocated": () => "Memória alocada",
    "column/peak": () => "Pico de memória",
    "column/file": () => "Arquivo",
    "column/cell": () => "Célula",
    "column/check": () => "Verificação",
    "reason/outside-link": () => "é um link que leva para fora do exercício",
    "reason/lost-link": () => "é um link que não leva a lugar nenhum",
    "reason/folder": () => "é uma pasta",
    "reason/special-file": () => "não é um arquivo comum",
    "reason/unreadable": () => "não pode ser lido",
    "reason/many-files": (d) => "a pasta dele contém mais de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.most, "pt") + " arquivos",
    "reason/large-folder": (d) => "a pasta dele contém mais de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .bytes */ .ee)(d.most, "pt"),
    "unusable/shrink-folder": () => "Remova aquilo de que o exercício não precisa, como dados grandes ou pacotes instalados.",
    "reason/utf-16": () => "está salvo como UTF-16, que o Python não consegue ler",
    "unusable/save-as-utf-8": () => "Salve-o de novo com a codificação UTF-8.",
    "reason/not-utf-8": () => "não está em UTF-8",
    "unusable/save-with-that": () => "Salve-o de novo com essa codificação.",
    "unusable/clear-outputs": () => "Limpe as saídas dele no Jupyter e salve-o de novo.",
    "reason/merge-conflict": () => "contém as marcas de um conflito de merge",
    "unusable/merge-conflict": () => "O Git não conseguiu juntar duas versões. Abra o arquivo em um editor de texto, fique com uma versão em cada `<<<<<<<`, apague as linhas das marcas e faça o commit.",
    "reason/lfs-pointer": () => "é só um ponteiro do Git LFS para o notebook",
    "unusable/lfs-pointer": () => "Faça o commit do próprio notebook, sem o Git LFS.",
    "reason/web-page": () => "é uma página da web, e não um notebook",
    "unusable/web-page": () => "Baixe o arquivo .ipynb original (raw) e faça o commit dele.",
    "reason/damaged-json": () => "está danificado ou cortado, então não é mais um JSON válido",
    "unusable/damaged-json": () => "Volte para a última versão que o Jupyter consegue abrir, e faça o commit dela.",
    "reason/plain-text": () => "é um texto simples com nome de notebook",
    "reason/damaged-cell": (d) => "a célula " + d.cell + " está danificada",
    "reason/no-cells": () => "não tem uma lista de células, então não é um notebook",
    "reason/long-notebook": (d) => "tem mais " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .after */ .Pl)(d.most, "pt", (" de a=da as=das o=do os=dos").trim()) + " células",
    "reason/text-notebook": (d) => "não pode ser dividido em células, por causa da linha " + d.line + ": " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.problem, "pt", (" 120").trim()),
    "reason/long-text-notebook": () => "tem células e linhas demais para um notebook",
    "unusable/save-again": () => "Abra-o no Jupyter, salve-o como notebook (.ipynb) e faça o commit de novo.",
    "reason/text-cell": (d) => "a célula " + d.cell + " é de texto, e esta verificação a executa como código",
    "unusable/text-cell": () => "Mude o tipo dessa célula para Code, e execute-a.",
    "unusable/because": (d) => d.reason + ".",
    "reason/no-bash": () => "precisa do Bash, que você obtém ao instalar o Git para Windows",
    "reason/opaque": (d) => "o tipo " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .verbatim */ .Bj)(d.name, "pt") + " de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .verbatim */ .Bj)(d.library, "pt") + " não é um dado simples, como um número ou uma lista",
    "reason/endless": (d) => "não tem fim, ou contém mais de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.count, "pt") + " itens",
    "reason/circular": () => "o valor contém a si mesmo",
    "reason/deep": (d) => "tem mais " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .after */ .Pl)(d.count, "pt", (" de a=da as=das o=do os=dos").trim()) + " níveis de aninhamento",
    "reason/same-keys": (d) => "duas das chaves ficam iguais como texto: " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .verbatim */ .Bj)(d.name, "pt"),
    "reason/not-data": (d) => "é " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.name, { undefined: "uma classe", other: "do tipo " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .verbatim */ .Bj)(d.name, "pt") }) + ", e não um dado",
    "note/deadline": (d) => "A execução atingiu o tempo máximo de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_3__/* .formatSeconds */ .Xo)(d.deadline, "pt") + ", então nem todas as verificações puderam ser executadas.",
    "note/some-tasks": (d) => "Só " + d.count + " das " + d.total + " tarefas " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.pt, { one: "foi verificada", other: "foram verificadas" }) + ".",
    "note/replaced-tests": (d) => "Foi usada a cópia de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.path, "pt") + " que vem com o exercício, e não a sua. Se pediram que você escrevesse estes testes, avise seu professor: o `file` da tarefa precisa indicá-los.",
    "note/no-profile": (d) => "O perfil de " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.what, { lines: "linhas e funções", other: "memória" }) + " foi omitido, porque " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.cause, { slow: "rastrear a chamada demorou demais", tracer: "o código usa um rastreador próprio", processes: "o código é executado em vários processos", other: "a chamada falhou ao ser rastreada" }) + ".",
    "note/empty-picture": () => "`savefig` salvou uma imagem vazia. Chame-o depois de desenhar, e antes de `plt.show()`.",
    "note/plotly-not-shown": () => "Uma figura do Plotly conta quando é mostrada com `fig.show()`, salva ou retornada.",
    "note/unreadable-plots": () => "Não foi possível ler os gráficos: eles têm pontos demais, ou valores de um tipo incomum.",
    "note/debugger": (d) => "O depurador " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.line, { undefined: "", other: (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.cell, { undefined: "em " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "pt"), other: "na célula " + d.cell }) + ", linha " + d.line + ", " }) + "foi ignorado, porque aqui ninguém pode digitar nele.",
    "note/absent-program": () => "O comando precisa de um programa que talvez falte neste computador. O erro não é seu.",
    "note/before-load": () => "O `before-load` do exercício falhou.",
    "note/install": () => "Uma linha que instala pacotes foi ignorada: os requisitos do exercício são instalados antes.",
    "note/exit": (d) => "`exit()` encerrou a célula " + d.cell + ". No Jupyter, isso também pararia as células seguintes.",
    "note/magic-caught": (d) => "Um comando mágico na célula " + d.cell + " capturou " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.name, "pt") + ", então parte dessa célula não foi executada.",
    "input/endless": () => "`input()` não tem mais respostas e levanta `EOFError`, mas seu código captura esse erro e pergunta de novo. Capture só o que você espera, como em `except ValueError:`.",
    "gap/files": () => "O código do estudante podia ler e gravar os arquivos do usuário que executou o corretor.",
    "gap/signals": () => "O código do estudante podia enviar sinais a outros programas do usuário que executou o corretor.",
    "gap/network": () => "O código do estudante podia usar a rede e os soquetes locais.",
    "gap/processes": () => "Os processos não foram contados, e algum que tenha se desvinculado pode continuar em execução.",
    "task/unknown": (d) => "A tarefa " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.task, "pt") + " não existe.",
    "task/known": (d) => "As tarefas são " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)(d.tasks, "pt", (" e").trim()) + ".",
    "watch/checked": (d) => "Verificado às " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .verbatim */ .Bj)(d.time, "pt") + ". Salve um arquivo para verificar de novo, ou pressione Ctrl-C para parar.",
    "watch/again": () => "Verificando de novo…",
    "saved/during-check": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.file, "pt") + " foi salvo (" + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .verbatim */ .Bj)(d.time, "pt") + ") depois que esta verificação começou. Verifique de novo.",
    "saved/checked": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.file, "pt") + " foi verificado como estava ao ser salvo " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.unit, { day: "há " + d.count + " " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.pt, { one: "dia", other: "dias" }), hour: "há " + d.count + " " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.pt, { one: "hora", other: "horas" }), minute: "há " + d.count + " " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.pt, { one: "minuto", other: "minutos" }), second: "há " + d.count + " " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.pt, { one: "segundo", other: "segundos" }), other: "agora mesmo" }) + " (" + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .verbatim */ .Bj)(d.time, "pt") + ").",
    "saved/unsaved": () => "Você executou alterações que não estão salvas.",
    "saved/save-first": () => "Salve o notebook, depois verifique de novo.",
    "saved/other-notebook": (d) => "Este notebook, " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.file, "pt") + ", não é um dos que estas tarefas verificam.",
    "magic/purpose": () => "Verifica seu trabalho como ele foi salvo pela última vez.",
    "magic/usage": () => "`%check` verifica todas as tarefas. `%check density` verifica uma tarefa, ou várias, pelo id em exercise.yml.",
    "magic/options": () => "Depois podem vir opções de `exercise-checker check`, como `--no-install`.",
    "magic/no-exercise": (d) => "Não há nenhum exercise.yml em " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .verbatim */ .Bj)(d.folder, "pt") + " nem nas pastas acima. Abra o notebook na pasta do exercício dele.",
    "fault/not-yours": () => "Não foi possível verificar seu trabalho. Isso não é um erro nas suas respostas. Mostre a mensagem abaixo ao seu professor.",
    "install/waiting": () => "Esperando outra execução que instala os mesmos pacotes",
    "install/restored": () => "O ambiente foi recuperado do cache",
    "install/uv": () => "Baixando o instalador uv",
    "install/pip": () => "Instalando com o pip",
    "install/begun": (d) => "Instalando os pacotes do exercício para o Python " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .verbatim */ .Bj)(d.version, "pt") + "; as próximas execuções os reutilizam",
    "install/compiling": () => "Compilando o bytecode",
    "install/done": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.count, "pt") + " " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.pt, { "1": "pacote instalado", other: "pacotes instalados" }) + " em " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .verbatim */ .Bj)(d.seconds, "pt"),
    "noun/claimed": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.claim, { unequal: "algo diferente " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .after */ .Pl)(d.other, "pt", (" de a=da as=das o=do os=dos").trim()), identical: "exatamente o mesmo objeto que " + d.other, less: "menos que " + d.other, atMost: "no máximo " + d.other, more: "mais que " + d.other, atLeast: "pelo menos " + d.other, subset: "que todos os seus itens estivessem " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .after */ .Pl)(d.other, "pt", (" em a=na as=nas o=no os=nos").trim()), superset: "que contivesse todos os itens " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .after */ .Pl)(d.other, "pt", (" de a=da as=das o=do os=dos").trim()), within: "que estivesse " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .after */ .Pl)(d.other, "pt", (" em a=na as=nas o=no os=nos").trim()), notWithin: "que não estivesse " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .after */ .Pl)(d.other, "pt", (" em a=na as=nas o=no os=nos").trim()), contains: "que contivesse " + d.other, lacks: "que não contivesse " + d.other, true: "que fosse verdadeiro", false: "que fosse falso", other: d.other }),
    "assertion/needs": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.claim, { equal: "Os dois deveriam ser iguais.", close: "Os dois deveriam ser quase iguais.", unequal: "Os dois deveriam ser diferentes.", identical: "Os dois deveriam ser exatamente o mesmo objeto.", less: "O primeiro deveria ser menor que o segundo.", atMost: "O primeiro deveria ser menor ou igual ao segundo.", more: "O primeiro deveria ser maior que o segundo.", atLeast: "O primeiro deveria ser maior ou igual ao segundo.", subset: "Cada item do primeiro deveria estar no segundo.", superset: "Cada item do segundo deveria estar no primeiro.", within: "O primeiro deveria estar no segundo.", other: "O primeiro não deveria estar no segundo." }),
    "assertion/differ-at": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .after */ .Pl)(d.path, "pt", (" Em a=na as=nas o=no os=nos").trim()) + ", o primeiro tem " + d.first + " e o segundo tem " + d.second + ".",
    "assertion/not-raised": (d) => "Ele esperava que a exceção " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.raises, "pt") + " fosse levantada, mas nenhuma foi.",
    "assertion/other-message": (d) => "A mensagem da exceção é " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.found, "pt") + "; o esperado era que correspondesse a " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.pattern, "pt") + ".",
    "assertion/says": (d) => "O teste diz: " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .verbatim */ .Bj)(d.text, "pt") + ".",
    "assertion/reported": () => "O que o teste informou",
    "noun/the-test": () => "o teste",
    "test/failed": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.test, "pt") + " falhou.",
    "symptom/test-failed": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.test, "pt") + " falhou",
    "test/unfinished": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.test, "pt") + " não foi executado até o fim.",
    "symptom/unfinished-test": () => "não chegou ao fim",
    "test/line": (d) => "A linha " + d.line + " do teste, em " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.file, "pt"),
    "test/around": () => "O teste que executou esta linha",
    "test/not-run": (d) => d.test + " não foi executado até o fim, então não dá pontos.",
    "test/skipped": (d) => d.test + " foi pulado, então não dá pontos" + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.reason, { undefined: "", other: ": " + d.reason }) + ".",
    "test/may-fail": (d) => d.test + " está marcado como um teste que pode falhar. Ele não passou, então não dá pontos.",
    "symptom/test-skipped": () => "foi pulado",
    "test/stopped": (d) => d.test + " falhou: " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.reason, { memory: "usou mais memória do que o permitido", output: "imprimiu mais do que o permitido", disk: "gravou no disco mais do que o permitido", processes: "iniciou mais processos do que o permitido", crash: "o Python fechou durante a execução", other: "ainda estava em execução quando o tempo dele acabou" }) + ".",
    "test/failed-because": (d) => d.test + " falhou" + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.reason, { mustFail: ": está marcado como um teste que deve falhar, mas passou", noFixture: ": precisa de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.fixture, "pt") + ", que nenhum arquivo de testes ou plugin fornece", endedRun: ": encerrou toda a execução dos testes", inSetup: " antes de o teste em si ser executado", inTeardown: " depois de o teste em si ser executado", other: "" }) + ".",
    "test/low-score": (d) => d.test + " falhou: deu à sua resposta " + d.score + " " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .after */ .Pl)(d.weight, "pt", (" de a=da as=das o=do os=dos").trim()) + ".",
    "tests/summary": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.passed, "pt") + " de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.total, "pt") + " " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.total, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.pt, { one: "teste", other: "testes" }) + " de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.target, "pt") + " " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.total, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.pt, { one: "passou", other: (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.passed, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.pt, { "1": "passou", other: "passaram" }) }) + "; " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)(d.tally, "pt", (" e").trim()) + ".",
    "noun/test-tally": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.count, "pt") + " " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.status, { failed: (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.pt, { one: "falhou", other: "falharam" }), skipped: (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.pt, { one: "foi pulado", other: "foram pulados" }), other: (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.pt, { one: "não foi executado", other: "não foram executados" }) }),
    "symptom/not-passed": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.test, "pt") + " não passou",
    "tests/none": (d) => "Nenhum teste foi encontrado em " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.target, "pt") + ", então não há nada que possa passar.",
    "symptom/no-test": () => "nenhum teste foi executado",
    "tests/example-rule": () => "Os exemplos são as linhas de uma docstring que começam com `>>> `.",
    "tests/name-rule": () => "Os testes são funções cujo nome começa com `test`.",
    "tests/write-one": () => "Escreva um como `def test_total():`, com um `assert` dentro.",
    "tests/restore": () => "Se você alterou ou moveu os arquivos de teste, restaure-os.",
    "tests/exit": (d) => "Os testes de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.target, "pt") + " passaram, mas o pytest terminou com o código de saída " + d.exit + ".",
    "symptom/pytest-exit": (d) => "o pytest terminou com o código de saída " + d.exit,
    "own-tests/fail-on-right": (d) => "Para valer pontos, seus testes primeiro precisam passar com um código certo. Eles não passam com a versão certa " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.version, "pt") + ".",
    "own-tests/mistaken": () => "O erro está no teste. Compare o que ele espera com o enunciado, e use só os nomes e o comportamento que o enunciado descreve.",
    "symptom/fails-on-right": () => "um teste falha com um código certo",
    "own-tests/none-passed": (d) => "Para valer pontos, seus testes primeiro precisam passar com um código certo. Com a versão certa " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.version, "pt") + ", nenhum teste chegou ao fim e passou.",
    "own-tests/skipped": () => "Um teste pulado não dá pontos.",
    "own-tests/not-run": (d) => "Os testes não foram executados com " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.version, "pt") + ".",
    "own-tests/missed": (d) => "Seus testes detectaram " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.caught, "pt") + " de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.total, "pt") + " " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.total, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.pt, { one: "versão errada", other: "versões erradas" }) + ". Nenhum deles falha com " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)(d.names, "pt", (" nem").trim()) + ", embora " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.pt, { one: "essa versão tenha", other: "cada uma dessas versões tenha" }) + " um erro.",
    "own-tests/add-one": (d) => "Adicione um teste que passe com um código certo e falhe com " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.pt, { one: "essa versão", other: "uma dessas versões" }) + ". Um teste só pode falhar onde tem um `assert`, ou onde o código levanta uma exceção.",
    "symptom/missed-versions": (d) => "não detectou " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)(d.names, "pt", (" nem").trim()),
    "example/failed": (d) => d.call + " " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.actual, { undefined: "deu `None` e não imprimiu nada", other: (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.hasRaised, { true: "levantou", other: "deu" }) + " " + d.actual }) + "; o esperado era " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.expected, { undefined: "não ter saída", other: (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.mustRaise, { true: "que levantasse ", other: "" }) + d.expected }) + ".",
    "symptom/example": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.call, { undefined: "", other: d.call + " " }) + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.actual, { undefined: "deu `None` e não imprimiu nada", other: (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.hasRaised, { true: "levantou", other: "deu" }) + " " + d.actual }),
    "example/other-output": (d) => d.call + " deu uma saída diferente da que o exemplo mostra.",
    "symptom/other-output": (d) => d.call + " deu uma saída diferente da que o exemplo mostra",
    "example/expects": (d) => "O exemplo espera " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.exception, "pt") + ".",
    "example/earlier": () => "Os exemplos anteriores",
    "example/also-failing": (d) => "O que também falha: " + d.examples + ".",
    "example/numpy-type": () => "O valor está certo, mas o NumPy escreve os próprios tipos de outro jeito. Converta-o com `float()`, `int()` ou `bool()`.",
    "example/extra-quotes": () => "As aspas mostram que uma string foi retornada. O exemplo mostra um texto impresso, ou um valor que não é uma string.",
    "example/missing-quotes": () => "As aspas do exemplo indicam que uma string é retornada. Texto impresso e números não têm aspas.",
    "example/single-quotes": () => "O Python mostra esta string com aspas simples, e o doctest compara o texto exato.",
    "example/equal-numbers": () => "Os números são iguais, mas o doctest os compara como texto. `/` sempre dá um float, e `//` mantém inteiros os números inteiros.",
    "example/in-docstring": (d) => "Este exemplo está na docstring de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.name, "pt") + ". Ou o código ou o exemplo está errado.",
    "example/rule": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.fault, { uneven: "As linhas com `...` precisam começar na mesma coluna que o `>>>`.", noSpace: "Depois de `>>>` e de `...` precisa vir um espaço.", outdented: "A saída esperada não pode começar mais à esquerda que o `>>>`.", other: "O doctest não tem a diretiva " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.directive, "pt", (" 80").trim()) + "." }),
    "example/unreadable": (d) => "O doctest não consegue ler o exemplo " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.line, "pt") + " na docstring de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.name, "pt") + ".",
    "symptom/unreadable-example": () => "tem um exemplo que não pode ser lido",
    "example/too-few": (d) => d.owner + " " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.pt, { "0": "não tem nenhum exemplo", one: "tem 1 exemplo", other: "tem " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.count, "pt") + " exemplos" }) + " de docstring; o mínimo é " + d.atLeast + ".",
    "symptom/examples": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(d.count, 0, _messageformat_runtime_lib_cardinals__WEBPACK_IMPORTED_MODULE_2__.pt, { "0": "não tem nenhum exemplo", one: "tem 1 exemplo de docstring", other: "tem " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(d.count, "pt") + " exemplos de docstring" }),
    "example/how-to-write": () => "Escreva os exemplos na docstring, o texto entre aspas triplas logo abaixo da linha `def`: uma linha com `>>> ` e uma chamada, depois uma linha com o resultado.",
    "example/not-counted": () => "Importações, atribuições e cópias não contam.",
    "example/unused": (d) => "Nenhum exemplo " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .after */ .Pl)(d.owner, "pt", (" de a=da as=das o=do os=dos").trim()) + " usa " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.name, "pt") + ".",
    "symptom/no-example-uses": () => "não tem nenhum exemplo que o use",
    "hidden/check": (d) => "Verificação oculta " + d.number,
    "hidden/test": (d) => "Teste oculto " + d.number,
    "hidden/test-failed": () => "Um teste oculto só mostra o resultado. Teste seu código também com outras entradas.",
    "symptom/hidden-test": () => "um teste oculto falhou",
    "title/run": (d) => "executar " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .verbatim */ .Bj)(d.program, "pt") + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.typed, { undefined: "", other: ", digitando " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .verbatim */ .Bj)(d.typed, "pt") }),
    "title/own-tests": (d) => "os testes de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .verbatim */ .Bj)(d.target, "pt") + " " + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.hasWrong, { true: "detectam as versões erradas", other: "passam com um código certo" }),
    "title/source": (d) => "código-fonte de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .verbatim */ .Bj)(d.scope, "pt"),
    "title/lint": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.tool, { ruff: "estilo", other: "tipos" }) + " de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)(d.paths, "pt", (" e").trim()),
    "title/examples": (d) => "os exemplos de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .verbatim */ .Bj)(d.scope, "pt"),
    "title/statements": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .verbatim */ .Bj)(d.first, "pt") + " (e mais " + d.count + ")",
    "title/repeated": (d) => d.title + " (" + d.use + ")",
    "unnoticed/swallowed-error": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.line, "pt") + " levantou " + d.exception + ". O `except` " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .after */ .Pl)(d.handler, "pt", (" de a=da as=das o=do os=dos").trim()) + " capturou esse erro" + (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.unset, { undefined: "", other: ", então " + d.unset + " nunca recebeu um valor" }) + ".",
    "unnoticed/let-through": (d) => (0,_messageformat_runtime__WEBPACK_IMPORTED_MODULE_1__/* .select */ .Lt)(d.isExit, { true: "Um `except` que não indica nenhuma classe também captura a ordem de sair, então o programa continua.", other: "Esta verificação espera que o erro chegue ao código que chamou a sua função." }),
    "unnoticed/went-on": () => "Depois do bloco `except`, o Python continua na linha seguinte. Deveria ser assim?",
    "unnoticed/compared-not-set": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.line, "pt") + " só compara, então " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.first, "pt") + " fica com o valor antigo. Um único `=` atribui um valor.",
    "unnoticed/text-and-number": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.line, "pt") + " compara o texto " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.first, "pt") + " com o número " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.second, "pt") + ". Um texto nunca é igual a um número, mesmo que os dois pareçam iguais.",
    "unnoticed/ordered-as-text": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.line, "pt") + " compara textos, e não números. Os textos são ordenados caractere por caractere, então " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.first, "pt") + " vem antes de " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.second, "pt") + ".",
    "unnoticed/chained-assignment": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.line, "pt") + " só altera " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.first, "pt") + ", que é uma cópia. A própria tabela fica como estava. Atribua à tabela em um só passo, como em `table[column] = values` ou `table.loc[rows, column] = value`.",
    "unnoticed/column-as-attribute": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.line, "pt") + " não cria uma coluna, porque " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.first, "pt") + " só acessa uma que já existe. Uma coluna nova precisa de colchetes: " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.second, "pt") + ".",
    "unnoticed/copy-dropped": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.line, "pt") + " calcula um valor novo, mas nada o guarda. " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.first, "pt") + " fica como estava.",
    "unnoticed/defined-again": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.line, "pt") + " usa de novo o nome " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.first, "pt") + ", e assim substitui o que tinha esse nome antes. Com o anterior, a verificação passa. Esta função deveria ter outro nome?",
    "unnoticed/warning": (d) => "A biblioteca deu um aviso sobre esta linha: " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.warning, "pt", (" 160").trim()) + ".",
    "unnoticed/no-number": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .capital */ .Nx)(d.line, "pt") + " produziu um `nan` ou um `inf`, com o aviso " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.warning, "pt", (" 160").trim()) + ". Confira os valores que esta linha recebeu.",
    "edit/compared-not-set": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.part, "pt", (" 80").trim()) + " só compara. Um único `=` atribui um valor.",
    "edit/text-and-number": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.part, "pt", (" 80").trim()) + " compara um texto com um número.",
    "edit/ordered-as-text": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.part, "pt", (" 80").trim()) + " compara textos, e não números.",
    "edit/chained-assignment": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.part, "pt", (" 80").trim()) + " só altera uma cópia de uma parte da tabela.",
    "edit/column-as-attribute": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.part, "pt", (" 80").trim()) + " não cria uma coluna nova.",
    "edit/copy-dropped": (d) => (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .brief */ .dh)(d.part, "pt", (" 80").trim()) + " calcula um valor novo, mas nada o guarda.",
    "edit/defined-again": (d) => "A função dessa linha substitui o que antes se chamava " + (0,_formats_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(d.part, "pt") + ".",
    "edit/swallowed-error": () => "Ali um `except` captura um erro que não deveria ser capturado."
});


/***/ }),

/***/ 64374:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   es: () => (/* binding */ es),
/* harmony export */   pt: () => (/* binding */ pt)
/* harmony export */ });
/* unused harmony exports af, ak, am, an, ar, ars, as, asa, ast, az, bal, be, bem, bez, bg, bho, blo, bm, bn, bo, br, brx, bs, ca, ce, ceb, cgg, chr, ckb, cs, csw, cv, cy, da, de, doi, dsb, dv, dz, ee, el, en, eo, et, eu, fa, ff, fi, fil, fo, fr, fur, fy, ga, gd, gl, gsw, gu, guw, gv, ha, haw, he, hi, hnj, hr, hsb, hu, hy, ia, id, ie, ig, ii, io, is, it, iu, ja, jbo, jgo, jmc, jv, jw, ka, kab, kaj, kcg, kde, kea, kk, kkj, kl, km, kn, ko, kok, kok_Latn, ks, ksb, ksh, ku, kw, ky, lag, lb, lg, lij, lkt, lld, ln, lo, lt, lv, mas, mg, mgo, mk, ml, mn, mo, mr, ms, mt, my, nah, naq, nb, nd, ne, nl, nn, nnh, no, nqo, nr, nso, ny, nyn, om, or, os, osa, pa, pap, pcm, pl, prg, ps, pt_PT, rm, ro, rof, ru, rwk, sah, saq, sat, sc, scn, sd, sdh, se, seh, ses, sg, sgs, sh, shi, si, sk, sl, sma, smi, smj, smn, sms, sn, so, sq, sr, ss, ssy, st, su, sv, sw, syr, ta, te, teo, th, ti, tig, tk, tl, tn, to, tpi, tr, ts, tzm, ug, uk, und, ur, uz, ve, vec, vi, vo, vun, wa, wae, wo, xh, xog, yi, yo, yue, zh, zu */
const a = (n) => n == 1 ? 'one' : 'other';
const b = (n) => (n == 0 || n == 1) ? 'one' : 'other';
const c = (n) => n >= 0 && n <= 1 ? 'one' : 'other';
const d = (n) => {
  const s = String(n).split('.'), v0 = !s[1];
  return n == 1 && v0 ? 'one' : 'other';
};
const e = (n) => 'other';
const f = (n) => {
  const s = String(n).split('.'), i = s[0], v0 = !s[1], i1000000 = i.slice(-6);
  return n == 1 && v0 ? 'one'
    : i != 0 && i1000000 == 0 && v0 ? 'many'
    : 'other';
};
const g = (n) => n == 1 ? 'one'
    : n == 2 ? 'two'
    : 'other';

const af = (/* unused pure expression or super */ null && (a));
const ak = (/* unused pure expression or super */ null && (b));
const am = (/* unused pure expression or super */ null && (c));
const an = (/* unused pure expression or super */ null && (a));
const ar = (n) => {
  const s = String(n).split('.'), t0 = Number(s[0]) == n, n100 = t0 && s[0].slice(-2);
  return n == 0 ? 'zero'
    : n == 1 ? 'one'
    : n == 2 ? 'two'
    : (n100 >= 3 && n100 <= 10) ? 'few'
    : (n100 >= 11 && n100 <= 99) ? 'many'
    : 'other';
};
const ars = (n) => {
  const s = String(n).split('.'), t0 = Number(s[0]) == n, n100 = t0 && s[0].slice(-2);
  return n == 0 ? 'zero'
    : n == 1 ? 'one'
    : n == 2 ? 'two'
    : (n100 >= 3 && n100 <= 10) ? 'few'
    : (n100 >= 11 && n100 <= 99) ? 'many'
    : 'other';
};
const as = (/* unused pure expression or super */ null && (c));
const asa = (/* unused pure expression or super */ null && (a));
const ast = (/* unused pure expression or super */ null && (d));
const az = (/* unused pure expression or super */ null && (a));
const bal = (/* unused pure expression or super */ null && (a));
const be = (n) => {
  const s = String(n).split('.'), t0 = Number(s[0]) == n, n10 = t0 && s[0].slice(-1), n100 = t0 && s[0].slice(-2);
  return n10 == 1 && n100 != 11 ? 'one'
    : (n10 >= 2 && n10 <= 4) && (n100 < 12 || n100 > 14) ? 'few'
    : t0 && n10 == 0 || (n10 >= 5 && n10 <= 9) || (n100 >= 11 && n100 <= 14) ? 'many'
    : 'other';
};
const bem = (/* unused pure expression or super */ null && (a));
const bez = (/* unused pure expression or super */ null && (a));
const bg = (/* unused pure expression or super */ null && (a));
const bho = (/* unused pure expression or super */ null && (b));
const blo = (n) => n == 0 ? 'zero'
    : n == 1 ? 'one'
    : 'other';
const bm = (/* unused pure expression or super */ null && (e));
const bn = (/* unused pure expression or super */ null && (c));
const bo = (/* unused pure expression or super */ null && (e));
const br = (n) => {
  const s = String(n).split('.'), t0 = Number(s[0]) == n, n10 = t0 && s[0].slice(-1), n100 = t0 && s[0].slice(-2), n1000000 = t0 && s[0].slice(-6);
  return n10 == 1 && n100 != 11 && n100 != 71 && n100 != 91 ? 'one'
    : n10 == 2 && n100 != 12 && n100 != 72 && n100 != 92 ? 'two'
    : ((n10 == 3 || n10 == 4) || n10 == 9) && (n100 < 10 || n100 > 19) && (n100 < 70 || n100 > 79) && (n100 < 90 || n100 > 99) ? 'few'
    : n != 0 && t0 && n1000000 == 0 ? 'many'
    : 'other';
};
const brx = (/* unused pure expression or super */ null && (a));
const bs = (n) => {
  const s = String(n).split('.'), i = s[0], f = s[1] || '', v0 = !s[1], i10 = i.slice(-1), i100 = i.slice(-2), f10 = f.slice(-1), f100 = f.slice(-2);
  return v0 && i10 == 1 && i100 != 11 || f10 == 1 && f100 != 11 ? 'one'
    : v0 && (i10 >= 2 && i10 <= 4) && (i100 < 12 || i100 > 14) || (f10 >= 2 && f10 <= 4) && (f100 < 12 || f100 > 14) ? 'few'
    : 'other';
};
const ca = (/* unused pure expression or super */ null && (f));
const ce = (/* unused pure expression or super */ null && (a));
const ceb = (n) => {
  const s = String(n).split('.'), i = s[0], f = s[1] || '', v0 = !s[1], i10 = i.slice(-1), f10 = f.slice(-1);
  return v0 && (i == 1 || i == 2 || i == 3) || v0 && i10 != 4 && i10 != 6 && i10 != 9 || !v0 && f10 != 4 && f10 != 6 && f10 != 9 ? 'one' : 'other';
};
const cgg = (/* unused pure expression or super */ null && (a));
const chr = (/* unused pure expression or super */ null && (a));
const ckb = (/* unused pure expression or super */ null && (a));
const cs = (n) => {
  const s = String(n).split('.'), i = s[0], v0 = !s[1];
  return n == 1 && v0 ? 'one'
    : (i >= 2 && i <= 4) && v0 ? 'few'
    : !v0 ? 'many'
    : 'other';
};
const csw = (/* unused pure expression or super */ null && (b));
const cv = (n) => n == 0 ? 'zero'
    : n == 1 ? 'one'
    : 'other';
const cy = (n) => n == 0 ? 'zero'
    : n == 1 ? 'one'
    : n == 2 ? 'two'
    : n == 3 ? 'few'
    : n == 6 ? 'many'
    : 'other';
const da = (n) => {
  const s = String(n).split('.'), i = s[0], t0 = Number(s[0]) == n;
  return n == 1 || !t0 && (i == 0 || i == 1) ? 'one' : 'other';
};
const de = (/* unused pure expression or super */ null && (d));
const doi = (/* unused pure expression or super */ null && (c));
const dsb = (n) => {
  const s = String(n).split('.'), i = s[0], f = s[1] || '', v0 = !s[1], i100 = i.slice(-2), f100 = f.slice(-2);
  return v0 && i100 == 1 || f100 == 1 ? 'one'
    : v0 && i100 == 2 || f100 == 2 ? 'two'
    : v0 && (i100 == 3 || i100 == 4) || (f100 == 3 || f100 == 4) ? 'few'
    : 'other';
};
const dv = (/* unused pure expression or super */ null && (a));
const dz = (/* unused pure expression or super */ null && (e));
const ee = (/* unused pure expression or super */ null && (a));
const el = (/* unused pure expression or super */ null && (a));
const en = (/* unused pure expression or super */ null && (d));
const eo = (/* unused pure expression or super */ null && (a));
const es = (n) => {
  const s = String(n).split('.'), i = s[0], v0 = !s[1], i1000000 = i.slice(-6);
  return n == 1 ? 'one'
    : i != 0 && i1000000 == 0 && v0 ? 'many'
    : 'other';
};
const et = (/* unused pure expression or super */ null && (d));
const eu = (/* unused pure expression or super */ null && (a));
const fa = (/* unused pure expression or super */ null && (c));
const ff = (n) => n >= 0 && n < 2 ? 'one' : 'other';
const fi = (/* unused pure expression or super */ null && (d));
const fil = (n) => {
  const s = String(n).split('.'), i = s[0], f = s[1] || '', v0 = !s[1], i10 = i.slice(-1), f10 = f.slice(-1);
  return v0 && (i == 1 || i == 2 || i == 3) || v0 && i10 != 4 && i10 != 6 && i10 != 9 || !v0 && f10 != 4 && f10 != 6 && f10 != 9 ? 'one' : 'other';
};
const fo = (/* unused pure expression or super */ null && (a));
const fr = (n) => {
  const s = String(n).split('.'), i = s[0], v0 = !s[1], i1000000 = i.slice(-6);
  return n >= 0 && n < 2 ? 'one'
    : i != 0 && i1000000 == 0 && v0 ? 'many'
    : 'other';
};
const fur = (/* unused pure expression or super */ null && (a));
const fy = (/* unused pure expression or super */ null && (d));
const ga = (n) => {
  const s = String(n).split('.'), t0 = Number(s[0]) == n;
  return n == 1 ? 'one'
    : n == 2 ? 'two'
    : (t0 && n >= 3 && n <= 6) ? 'few'
    : (t0 && n >= 7 && n <= 10) ? 'many'
    : 'other';
};
const gd = (n) => {
  const s = String(n).split('.'), t0 = Number(s[0]) == n;
  return (n == 1 || n == 11) ? 'one'
    : (n == 2 || n == 12) ? 'two'
    : ((t0 && n >= 3 && n <= 10) || (t0 && n >= 13 && n <= 19)) ? 'few'
    : 'other';
};
const gl = (/* unused pure expression or super */ null && (d));
const gsw = (/* unused pure expression or super */ null && (a));
const gu = (/* unused pure expression or super */ null && (c));
const guw = (/* unused pure expression or super */ null && (b));
const gv = (n) => {
  const s = String(n).split('.'), i = s[0], v0 = !s[1], i10 = i.slice(-1), i100 = i.slice(-2);
  return v0 && i10 == 1 ? 'one'
    : v0 && i10 == 2 ? 'two'
    : v0 && (i100 == 0 || i100 == 20 || i100 == 40 || i100 == 60 || i100 == 80) ? 'few'
    : !v0 ? 'many'
    : 'other';
};
const ha = (/* unused pure expression or super */ null && (a));
const haw = (/* unused pure expression or super */ null && (a));
const he = (n) => {
  const s = String(n).split('.'), i = s[0], v0 = !s[1];
  return i == 1 && v0 || i == 0 && !v0 ? 'one'
    : i == 2 && v0 ? 'two'
    : 'other';
};
const hi = (/* unused pure expression or super */ null && (c));
const hnj = (/* unused pure expression or super */ null && (e));
const hr = (n) => {
  const s = String(n).split('.'), i = s[0], f = s[1] || '', v0 = !s[1], i10 = i.slice(-1), i100 = i.slice(-2), f10 = f.slice(-1), f100 = f.slice(-2);
  return v0 && i10 == 1 && i100 != 11 || f10 == 1 && f100 != 11 ? 'one'
    : v0 && (i10 >= 2 && i10 <= 4) && (i100 < 12 || i100 > 14) || (f10 >= 2 && f10 <= 4) && (f100 < 12 || f100 > 14) ? 'few'
    : 'other';
};
const hsb = (n) => {
  const s = String(n).split('.'), i = s[0], f = s[1] || '', v0 = !s[1], i100 = i.slice(-2), f100 = f.slice(-2);
  return v0 && i100 == 1 || f100 == 1 ? 'one'
    : v0 && i100 == 2 || f100 == 2 ? 'two'
    : v0 && (i100 == 3 || i100 == 4) || (f100 == 3 || f100 == 4) ? 'few'
    : 'other';
};
const hu = (/* unused pure expression or super */ null && (a));
const hy = (n) => n >= 0 && n < 2 ? 'one' : 'other';
const ia = (/* unused pure expression or super */ null && (d));
const id = (/* unused pure expression or super */ null && (e));
const ie = (/* unused pure expression or super */ null && (d));
const ig = (/* unused pure expression or super */ null && (e));
const ii = (/* unused pure expression or super */ null && (e));
const io = (/* unused pure expression or super */ null && (d));
const is = (n) => {
  const s = String(n).split('.'), i = s[0], t = (s[1] || '').replace(/0+$/, ''), t0 = Number(s[0]) == n, i10 = i.slice(-1), i100 = i.slice(-2);
  return t0 && i10 == 1 && i100 != 11 || t % 10 == 1 && t % 100 != 11 ? 'one' : 'other';
};
const it = (/* unused pure expression or super */ null && (f));
const iu = (/* unused pure expression or super */ null && (g));
const ja = (/* unused pure expression or super */ null && (e));
const jbo = (/* unused pure expression or super */ null && (e));
const jgo = (/* unused pure expression or super */ null && (a));
const jmc = (/* unused pure expression or super */ null && (a));
const jv = (/* unused pure expression or super */ null && (e));
const jw = (/* unused pure expression or super */ null && (e));
const ka = (/* unused pure expression or super */ null && (a));
const kab = (n) => n >= 0 && n < 2 ? 'one' : 'other';
const kaj = (/* unused pure expression or super */ null && (a));
const kcg = (/* unused pure expression or super */ null && (a));
const kde = (/* unused pure expression or super */ null && (e));
const kea = (/* unused pure expression or super */ null && (e));
const kk = (/* unused pure expression or super */ null && (a));
const kkj = (/* unused pure expression or super */ null && (a));
const kl = (/* unused pure expression or super */ null && (a));
const km = (/* unused pure expression or super */ null && (e));
const kn = (/* unused pure expression or super */ null && (c));
const ko = (/* unused pure expression or super */ null && (e));
const kok = (/* unused pure expression or super */ null && (c));
const kok_Latn = (/* unused pure expression or super */ null && (c));
const ks = (/* unused pure expression or super */ null && (a));
const ksb = (/* unused pure expression or super */ null && (a));
const ksh = (n) => n == 0 ? 'zero'
    : n == 1 ? 'one'
    : 'other';
const ku = (/* unused pure expression or super */ null && (a));
const kw = (n) => {
  const s = String(n).split('.'), t0 = Number(s[0]) == n, n100 = t0 && s[0].slice(-2), n1000 = t0 && s[0].slice(-3), n100000 = t0 && s[0].slice(-5), n1000000 = t0 && s[0].slice(-6);
  return n == 0 ? 'zero'
    : n == 1 ? 'one'
    : (n100 == 2 || n100 == 22 || n100 == 42 || n100 == 62 || n100 == 82) || t0 && n1000 == 0 && ((n100000 >= 1000 && n100000 <= 20000) || n100000 == 40000 || n100000 == 60000 || n100000 == 80000) || n != 0 && n1000000 == 100000 ? 'two'
    : (n100 == 3 || n100 == 23 || n100 == 43 || n100 == 63 || n100 == 83) ? 'few'
    : n != 1 && (n100 == 1 || n100 == 21 || n100 == 41 || n100 == 61 || n100 == 81) ? 'many'
    : 'other';
};
const ky = (/* unused pure expression or super */ null && (a));
const lag = (n) => {
  const s = String(n).split('.'), i = s[0];
  return n == 0 ? 'zero'
    : (i == 0 || i == 1) && n != 0 ? 'one'
    : 'other';
};
const lb = (/* unused pure expression or super */ null && (a));
const lg = (/* unused pure expression or super */ null && (a));
const lij = (/* unused pure expression or super */ null && (d));
const lkt = (/* unused pure expression or super */ null && (e));
const lld = (/* unused pure expression or super */ null && (f));
const ln = (/* unused pure expression or super */ null && (b));
const lo = (/* unused pure expression or super */ null && (e));
const lt = (n) => {
  const s = String(n).split('.'), f = s[1] || '', t0 = Number(s[0]) == n, n10 = t0 && s[0].slice(-1), n100 = t0 && s[0].slice(-2);
  return n10 == 1 && (n100 < 11 || n100 > 19) ? 'one'
    : (n10 >= 2 && n10 <= 9) && (n100 < 11 || n100 > 19) ? 'few'
    : f != 0 ? 'many'
    : 'other';
};
const lv = (n) => {
  const s = String(n).split('.'), f = s[1] || '', v = f.length, t0 = Number(s[0]) == n, n10 = t0 && s[0].slice(-1), n100 = t0 && s[0].slice(-2), f100 = f.slice(-2), f10 = f.slice(-1);
  return t0 && n10 == 0 || (n100 >= 11 && n100 <= 19) || v == 2 && (f100 >= 11 && f100 <= 19) ? 'zero'
    : n10 == 1 && n100 != 11 || v == 2 && f10 == 1 && f100 != 11 || v != 2 && f10 == 1 ? 'one'
    : 'other';
};
const mas = (/* unused pure expression or super */ null && (a));
const mg = (/* unused pure expression or super */ null && (b));
const mgo = (/* unused pure expression or super */ null && (a));
const mk = (n) => {
  const s = String(n).split('.'), i = s[0], f = s[1] || '', v0 = !s[1], i10 = i.slice(-1), i100 = i.slice(-2), f10 = f.slice(-1), f100 = f.slice(-2);
  return v0 && i10 == 1 && i100 != 11 || f10 == 1 && f100 != 11 ? 'one' : 'other';
};
const ml = (/* unused pure expression or super */ null && (a));
const mn = (/* unused pure expression or super */ null && (a));
const mo = (n) => {
  const s = String(n).split('.'), v0 = !s[1], t0 = Number(s[0]) == n, n100 = t0 && s[0].slice(-2);
  return n == 1 && v0 ? 'one'
    : !v0 || n == 0 || n != 1 && (n100 >= 1 && n100 <= 19) ? 'few'
    : 'other';
};
const mr = (/* unused pure expression or super */ null && (a));
const ms = (/* unused pure expression or super */ null && (e));
const mt = (n) => {
  const s = String(n).split('.'), t0 = Number(s[0]) == n, n100 = t0 && s[0].slice(-2);
  return n == 1 ? 'one'
    : n == 2 ? 'two'
    : n == 0 || (n100 >= 3 && n100 <= 10) ? 'few'
    : (n100 >= 11 && n100 <= 19) ? 'many'
    : 'other';
};
const my = (/* unused pure expression or super */ null && (e));
const nah = (/* unused pure expression or super */ null && (a));
const naq = (/* unused pure expression or super */ null && (g));
const nb = (/* unused pure expression or super */ null && (a));
const nd = (/* unused pure expression or super */ null && (a));
const ne = (/* unused pure expression or super */ null && (a));
const nl = (/* unused pure expression or super */ null && (d));
const nn = (/* unused pure expression or super */ null && (a));
const nnh = (/* unused pure expression or super */ null && (a));
const no = (/* unused pure expression or super */ null && (a));
const nqo = (/* unused pure expression or super */ null && (e));
const nr = (/* unused pure expression or super */ null && (a));
const nso = (/* unused pure expression or super */ null && (b));
const ny = (/* unused pure expression or super */ null && (a));
const nyn = (/* unused pure expression or super */ null && (a));
const om = (/* unused pure expression or super */ null && (a));
const or = (/* unused pure expression or super */ null && (a));
const os = (/* unused pure expression or super */ null && (a));
const osa = (/* unused pure expression or super */ null && (e));
const pa = (/* unused pure expression or super */ null && (b));
const pap = (/* unused pure expression or super */ null && (a));
const pcm = (/* unused pure expression or super */ null && (c));
const pl = (n) => {
  const s = String(n).split('.'), i = s[0], v0 = !s[1], i10 = i.slice(-1), i100 = i.slice(-2);
  return n == 1 && v0 ? 'one'
    : v0 && (i10 >= 2 && i10 <= 4) && (i100 < 12 || i100 > 14) ? 'few'
    : v0 && i != 1 && (i10 == 0 || i10 == 1) || v0 && (i10 >= 5 && i10 <= 9) || v0 && (i100 >= 12 && i100 <= 14) ? 'many'
    : 'other';
};
const prg = (n) => {
  const s = String(n).split('.'), f = s[1] || '', v = f.length, t0 = Number(s[0]) == n, n10 = t0 && s[0].slice(-1), n100 = t0 && s[0].slice(-2), f100 = f.slice(-2), f10 = f.slice(-1);
  return t0 && n10 == 0 || (n100 >= 11 && n100 <= 19) || v == 2 && (f100 >= 11 && f100 <= 19) ? 'zero'
    : n10 == 1 && n100 != 11 || v == 2 && f10 == 1 && f100 != 11 || v != 2 && f10 == 1 ? 'one'
    : 'other';
};
const ps = (/* unused pure expression or super */ null && (a));
const pt = (n) => {
  const s = String(n).split('.'), i = s[0], v0 = !s[1], i1000000 = i.slice(-6);
  return (i == 0 || i == 1) ? 'one'
    : i != 0 && i1000000 == 0 && v0 ? 'many'
    : 'other';
};
const pt_PT = (/* unused pure expression or super */ null && (f));
const rm = (/* unused pure expression or super */ null && (a));
const ro = (n) => {
  const s = String(n).split('.'), v0 = !s[1], t0 = Number(s[0]) == n, n100 = t0 && s[0].slice(-2);
  return n == 1 && v0 ? 'one'
    : !v0 || n == 0 || n != 1 && (n100 >= 1 && n100 <= 19) ? 'few'
    : 'other';
};
const rof = (/* unused pure expression or super */ null && (a));
const ru = (n) => {
  const s = String(n).split('.'), i = s[0], v0 = !s[1], i10 = i.slice(-1), i100 = i.slice(-2);
  return v0 && i10 == 1 && i100 != 11 ? 'one'
    : v0 && (i10 >= 2 && i10 <= 4) && (i100 < 12 || i100 > 14) ? 'few'
    : v0 && i10 == 0 || v0 && (i10 >= 5 && i10 <= 9) || v0 && (i100 >= 11 && i100 <= 14) ? 'many'
    : 'other';
};
const rwk = (/* unused pure expression or super */ null && (a));
const sah = (/* unused pure expression or super */ null && (e));
const saq = (/* unused pure expression or super */ null && (a));
const sat = (/* unused pure expression or super */ null && (g));
const sc = (/* unused pure expression or super */ null && (d));
const scn = (/* unused pure expression or super */ null && (f));
const sd = (/* unused pure expression or super */ null && (a));
const sdh = (/* unused pure expression or super */ null && (a));
const se = (/* unused pure expression or super */ null && (g));
const seh = (/* unused pure expression or super */ null && (a));
const ses = (/* unused pure expression or super */ null && (e));
const sg = (/* unused pure expression or super */ null && (e));
const sgs = (n) => {
  const s = String(n).split('.'), f = s[1] || '', t0 = Number(s[0]) == n, n10 = t0 && s[0].slice(-1), n100 = t0 && s[0].slice(-2);
  return n10 == 1 && n100 != 11 ? 'one'
    : n == 2 ? 'two'
    : n != 2 && (n10 >= 2 && n10 <= 9) && (n100 < 11 || n100 > 19) ? 'few'
    : f != 0 ? 'many'
    : 'other';
};
const sh = (n) => {
  const s = String(n).split('.'), i = s[0], f = s[1] || '', v0 = !s[1], i10 = i.slice(-1), i100 = i.slice(-2), f10 = f.slice(-1), f100 = f.slice(-2);
  return v0 && i10 == 1 && i100 != 11 || f10 == 1 && f100 != 11 ? 'one'
    : v0 && (i10 >= 2 && i10 <= 4) && (i100 < 12 || i100 > 14) || (f10 >= 2 && f10 <= 4) && (f100 < 12 || f100 > 14) ? 'few'
    : 'other';
};
const shi = (n) => {
  const s = String(n).split('.'), t0 = Number(s[0]) == n;
  return n >= 0 && n <= 1 ? 'one'
    : (t0 && n >= 2 && n <= 10) ? 'few'
    : 'other';
};
const si = (n) => {
  const s = String(n).split('.'), i = s[0], f = s[1] || '';
  return (n == 0 || n == 1) || i == 0 && f == 1 ? 'one' : 'other';
};
const sk = (n) => {
  const s = String(n).split('.'), i = s[0], v0 = !s[1];
  return n == 1 && v0 ? 'one'
    : (i >= 2 && i <= 4) && v0 ? 'few'
    : !v0 ? 'many'
    : 'other';
};
const sl = (n) => {
  const s = String(n).split('.'), i = s[0], v0 = !s[1], i100 = i.slice(-2);
  return v0 && i100 == 1 ? 'one'
    : v0 && i100 == 2 ? 'two'
    : v0 && (i100 == 3 || i100 == 4) || !v0 ? 'few'
    : 'other';
};
const sma = (/* unused pure expression or super */ null && (g));
const smi = (/* unused pure expression or super */ null && (g));
const smj = (/* unused pure expression or super */ null && (g));
const smn = (/* unused pure expression or super */ null && (g));
const sms = (/* unused pure expression or super */ null && (g));
const sn = (/* unused pure expression or super */ null && (a));
const so = (/* unused pure expression or super */ null && (a));
const sq = (/* unused pure expression or super */ null && (a));
const sr = (n) => {
  const s = String(n).split('.'), i = s[0], f = s[1] || '', v0 = !s[1], i10 = i.slice(-1), i100 = i.slice(-2), f10 = f.slice(-1), f100 = f.slice(-2);
  return v0 && i10 == 1 && i100 != 11 || f10 == 1 && f100 != 11 ? 'one'
    : v0 && (i10 >= 2 && i10 <= 4) && (i100 < 12 || i100 > 14) || (f10 >= 2 && f10 <= 4) && (f100 < 12 || f100 > 14) ? 'few'
    : 'other';
};
const ss = (/* unused pure expression or super */ null && (a));
const ssy = (/* unused pure expression or super */ null && (a));
const st = (/* unused pure expression or super */ null && (a));
const su = (/* unused pure expression or super */ null && (e));
const sv = (/* unused pure expression or super */ null && (d));
const sw = (/* unused pure expression or super */ null && (d));
const syr = (/* unused pure expression or super */ null && (a));
const ta = (/* unused pure expression or super */ null && (a));
const te = (/* unused pure expression or super */ null && (a));
const teo = (/* unused pure expression or super */ null && (a));
const th = (/* unused pure expression or super */ null && (e));
const ti = (/* unused pure expression or super */ null && (b));
const tig = (/* unused pure expression or super */ null && (a));
const tk = (/* unused pure expression or super */ null && (a));
const tl = (n) => {
  const s = String(n).split('.'), i = s[0], f = s[1] || '', v0 = !s[1], i10 = i.slice(-1), f10 = f.slice(-1);
  return v0 && (i == 1 || i == 2 || i == 3) || v0 && i10 != 4 && i10 != 6 && i10 != 9 || !v0 && f10 != 4 && f10 != 6 && f10 != 9 ? 'one' : 'other';
};
const tn = (/* unused pure expression or super */ null && (a));
const to = (/* unused pure expression or super */ null && (e));
const tpi = (/* unused pure expression or super */ null && (e));
const tr = (/* unused pure expression or super */ null && (a));
const ts = (/* unused pure expression or super */ null && (a));
const tzm = (n) => {
  const s = String(n).split('.'), t0 = Number(s[0]) == n;
  return (n == 0 || n == 1) || (t0 && n >= 11 && n <= 99) ? 'one' : 'other';
};
const ug = (/* unused pure expression or super */ null && (a));
const uk = (n) => {
  const s = String(n).split('.'), i = s[0], v0 = !s[1], i10 = i.slice(-1), i100 = i.slice(-2);
  return v0 && i10 == 1 && i100 != 11 ? 'one'
    : v0 && (i10 >= 2 && i10 <= 4) && (i100 < 12 || i100 > 14) ? 'few'
    : v0 && i10 == 0 || v0 && (i10 >= 5 && i10 <= 9) || v0 && (i100 >= 11 && i100 <= 14) ? 'many'
    : 'other';
};
const und = (/* unused pure expression or super */ null && (e));
const ur = (/* unused pure expression or super */ null && (d));
const uz = (/* unused pure expression or super */ null && (a));
const ve = (/* unused pure expression or super */ null && (a));
const vec = (/* unused pure expression or super */ null && (f));
const vi = (/* unused pure expression or super */ null && (e));
const vo = (/* unused pure expression or super */ null && (a));
const vun = (/* unused pure expression or super */ null && (a));
const wa = (/* unused pure expression or super */ null && (b));
const wae = (/* unused pure expression or super */ null && (a));
const wo = (/* unused pure expression or super */ null && (e));
const xh = (/* unused pure expression or super */ null && (a));
const xog = (/* unused pure expression or super */ null && (a));
const yi = (/* unused pure expression or super */ null && (d));
const yo = (/* unused pure expression or super */ null && (e));
const yue = (/* unused pure expression or super */ null && (e));
const zh = (/* unused pure expression or super */ null && (e));
const zu = (/* unused pure expression or super */ null && (c));


/***/ })

};
