<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ko_KR">
<context>
    <name>Hopstep</name>
    <message>
        <source>First mistake: %1</source>
        <translation>첫 오류: %1</translation>
    </message>
    <message>
        <source>Mistake: %1</source>
        <translation>오류: %1</translation>
    </message>
    <message>
        <source>Likely cause: %1.</source>
        <translation>추정 원인: %1.</translation>
    </message>
    <message>
        <source>Only one of the files can be standard input.</source>
        <translation>표준 입력은 파일 하나에만 쓸 수 있습니다.</translation>
    </message>
    <message>
        <source>Tell every mistake, not only the first.</source>
        <translation>첫 오류뿐 아니라 모든 오류를 알려 줍니다.</translation>
    </message>
    <message>
        <source>Count an incomplete answer as a mistake.</source>
        <translation>미완성 답안을 오답으로 처리합니다.</translation>
    </message>
    <message>
        <source>The step whose forwarding tables are expected. The default is the last.</source>
        <translation>포워딩 테이블을 채점할 기준 단계. 기본값은 마지막 단계입니다.</translation>
    </message>
    <message>
        <source>The answers&apos; encoding, instead of a guess.</source>
        <translation>자동 감지 대신 쓸 답안의 인코딩.</translation>
    </message>
    <message>
        <source>The option --%1 is needed.</source>
        <translation>--%1 옵션이 필요합니다.</translation>
    </message>
    <message>
        <source>Count what each algorithm spends on a network and its events.</source>
        <translation>네트워크와 이벤트에 대해 알고리즘별 작업량을 셉니다.</translation>
    </message>
    <message>
        <source>Save a network in the format that the ending of OUT names.</source>
        <translation>OUT의 확장자에 맞는 형식으로 네트워크를 저장합니다.</translation>
    </message>
    <message>
        <source>Write a worksheet, its answer key and its scenario files.</source>
        <translation>문제지, 정답지, 시나리오 파일을 만듭니다.</translation>
    </message>
    <message>
        <source>The number of routers.</source>
        <translation>라우터 수.</translation>
    </message>
    <message>
        <source>easy, medium or hard.</source>
        <translation>easy, medium 또는 hard.</translation>
    </message>
    <message>
        <source>yes for an exercise with a tie. The default is no.</source>
        <translation>동률이 있는 문제를 내려면 yes. 기본값은 no입니다.</translation>
    </message>
    <message>
        <source>The number of variants, one for each student.</source>
        <translation>학생마다 하나씩 나누어 줄 유형의 수.</translation>
    </message>
    <message>
        <source>Write each variant to a file of its own.</source>
        <translation>유형마다 별도의 파일로 저장합니다.</translation>
    </message>
    <message>
        <source>The ending of %1 names no format. Use one of: %2</source>
        <translation>%1의 확장자에 맞는 형식이 없습니다. 쓸 수 있는 확장자: %2</translation>
    </message>
    <message>
        <source>Give either --step or --steps, not both.</source>
        <translation>--step과 --steps 중 하나만 지정하십시오.</translation>
    </message>
    <message>
        <source>--steps takes all, or a range within 0-%1, not “%2”.</source>
        <translation>--steps 값은 all 또는 0-%1 안의 범위여야 합니다. 입력한 값: “%2”</translation>
    </message>
    <message>
        <source>Save a figure in the format that the ending of OUT names.</source>
        <translation>OUT의 확장자에 맞는 형식으로 그림을 저장합니다.</translation>
    </message>
    <message>
        <source>The file to write: .png, .svg, .pdf, .gif, .html, .csv, .md or .tex.</source>
        <translation>저장할 파일: .png, .svg, .pdf, .gif, .html, .csv, .md 또는 .tex.</translation>
    </message>
    <message>
        <source>A range of steps, such as 2-5, or all.</source>
        <translation>단계 범위(예: 2-5) 또는 all.</translation>
    </message>
    <message>
        <source>Pixels for each unit. The default is 2 for PNG and 1 for GIF.</source>
        <translation>단위당 픽셀 수. 기본값은 PNG에서 2, GIF에서 1입니다.</translation>
    </message>
    <message>
        <source>A title above the figure.</source>
        <translation>그림 위에 넣을 제목.</translation>
    </message>
    <message>
        <source>Leave out the white background.</source>
        <translation>흰 배경을 뺍니다.</translation>
    </message>
    <message>
        <source>Use only black, white and greys.</source>
        <translation>검은색, 흰색, 회색만 씁니다.</translation>
    </message>
    <message>
        <source>Draw the network without the marks of the run.</source>
        <translation>실행 표시 없이 네트워크만 그립니다.</translation>
    </message>
    <message>
        <source>Do not put the scenario into a PNG or SVG.</source>
        <translation>PNG나 SVG에 시나리오를 넣지 않습니다.</translation>
    </message>
    <message>
        <source>How long GIF and HTML show each step.</source>
        <translation>GIF와 HTML에서 한 단계를 보여 주는 시간.</translation>
    </message>
    <message>
        <source>List the built-in lessons. Open one as lesson:NAME.</source>
        <translation>내장 레슨을 나열합니다. 레슨은 lesson:NAME으로 엽니다.</translation>
    </message>
    <message>
        <source>Hopstep shows how routers find paths.</source>
        <translation>Hopstep은 라우터가 경로를 찾는 과정을 보여 줍니다.</translation>
    </message>
    <message>
        <source>Open the window.</source>
        <translation>창을 엽니다.</translation>
    </message>
    <message>
        <source>FILE is a path, - for standard input, or lesson:NAME.
hopstep COMMAND --help lists a command&apos;s options, and hopstep --version tells the version.
</source>
        <translation>FILE은 파일 경로, 표준 입력을 뜻하는 -, 또는 lesson:NAME입니다.
hopstep COMMAND --help는 명령의 옵션을, hopstep --version은 버전을 보여 줍니다.
</translation>
    </message>
    <message>
        <source>Show this help.</source>
        <translation>이 도움말을 표시합니다.</translation>
    </message>
    <message>
        <source>Usage: hopstep %1 [options]</source>
        <translation>사용법: hopstep %1 [옵션]</translation>
    </message>
    <message>
        <source>%1 See hopstep %2 --help.</source>
        <translation>%1 hopstep %2 --help를 참고하십시오.</translation>
    </message>
    <message>
        <source>“%1” is not a command. See hopstep --help.</source>
        <translation>“%1” 명령은 없습니다. hopstep --help를 참고하십시오.</translation>
    </message>
    <message>
        <source>There is no display to open the window on, so here is the book&apos;s example as text.</source>
        <translation>창을 열 디스플레이가 없어 교재의 예제를 텍스트로 출력합니다.</translation>
    </message>
    <message>
        <source>There is no display to open the window on, so here is the run as text.</source>
        <translation>창을 열 디스플레이가 없어 실행 결과를 텍스트로 출력합니다.</translation>
    </message>
    <message>
        <source>The output could not be written. The disk may be full.</source>
        <translation>출력을 쓸 수 없습니다. 디스크가 가득 찼을 수 있습니다.</translation>
    </message>
    <message>
        <source>Follow a packet through the forwarding tables.</source>
        <translation>포워딩 테이블을 따라 패킷을 추적합니다.</translation>
    </message>
    <message>
        <source>The router that sends it.</source>
        <translation>패킷을 보내는 라우터.</translation>
    </message>
    <message>
        <source>Its destination.</source>
        <translation>패킷의 목적지.</translation>
    </message>
    <message>
        <source>text or json.</source>
        <translation>text 또는 json.</translation>
    </message>
    <message>
        <source>Print the steps and the forwarding tables.</source>
        <translation>각 단계와 포워딩 테이블을 출력합니다.</translation>
    </message>
    <message>
        <source>Leave out the steps.</source>
        <translation>단계는 출력하지 않습니다.</translation>
    </message>
    <message>
        <source>Tell the next hop for a destination that it costs ∞.</source>
        <translation>목적지로 가는 다음 홉에는 그 비용을 ∞로 알립니다.</translation>
    </message>
    <message>
        <source>Leave a destination out for its next hop.</source>
        <translation>목적지로 가는 다음 홉에는 그 목적지를 빼고 알립니다.</translation>
    </message>
    <message>
        <source>Deliver one message a step, in seeded order.</source>
        <translation>시드로 정한 순서대로 한 단계에 메시지를 하나씩 전달합니다.</translation>
    </message>
    <message>
        <source>Start from seeded wrong vectors.</source>
        <translation>시드로 만든 잘못된 벡터에서 시작합니다.</translation>
    </message>
    <message>
        <source>Traffic: one router updates at each step.</source>
        <translation>트래픽: 한 단계에 라우터 하나만 갱신합니다.</translation>
    </message>
    <message>
        <source>The source router, or all.</source>
        <translation>출발지 라우터 또는 all.</translation>
    </message>
    <message>
        <source>The destination that pictures and plots follow.</source>
        <translation>그림과 그래프가 추적할 목적지.</translation>
    </message>
    <message>
        <source>Break ties by name or latest.</source>
        <translation>동률 처리 기준: name 또는 latest.</translation>
    </message>
    <message>
        <source>Routers that win ties, in order.</source>
        <translation>동률일 때 우선할 라우터(순서대로).</translation>
    </message>
    <message>
        <source>Count a cost of N or more as ∞.</source>
        <translation>N 이상의 비용을 ∞로 봅니다.</translation>
    </message>
    <message>
        <source>End a phase at t = N.</source>
        <translation>t = N에서 구간을 끝냅니다.</translation>
    </message>
    <message>
        <source>The seed for order, loss and scrambling.</source>
        <translation>순서, 손실, 무작위 초깃값에 쓸 시드.</translation>
    </message>
    <message>
        <source>Resend every P rounds.</source>
        <translation>P 라운드마다 다시 보냅니다.</translation>
    </message>
    <message>
        <source>The share of messages lost, from 0 to 1.</source>
        <translation>메시지 손실률(0~1).</translation>
    </message>
    <message>
        <source>An event, such as &quot;cost x y 60&quot;. Repeats.</source>
        <translation>이벤트(예: &quot;cost x y 60&quot;). 여러 번 쓸 수 있습니다.</translation>
    </message>
    <message>
        <source>Leave out the file&apos;s events.</source>
        <translation>파일에 있는 이벤트를 뺍니다.</translation>
    </message>
    <message>
        <source>Traffic, such as &quot;c a 0.1&quot;. Repeats.</source>
        <translation>트래픽(예: &quot;c a 0.1&quot;). 여러 번 쓸 수 있습니다.</translation>
    </message>
    <message>
        <source>Traffic: the factor on the drawn cost.</source>
        <translation>트래픽: 기본 비용에 곱할 계수.</translation>
    </message>
    <message>
        <source>Traffic: the share of the old load that is kept.</source>
        <translation>트래픽: 이전 부하를 유지하는 비율.</translation>
    </message>
    <message>
        <source>Minimise typed, hops, bandwidth, delay or distance.</source>
        <translation>최소화할 값: typed, hops, bandwidth, delay 또는 distance.</translation>
    </message>
    <message>
        <source>The bandwidth that costs 1, in Mbit/s.</source>
        <translation>비용이 1이 되는 대역폭(Mbit/s).</translation>
    </message>
    <message>
        <source>Avoid satellite or untrusted links. Repeats.</source>
        <translation>피할 링크: satellite 또는 untrusted. 여러 번 쓸 수 있습니다.</translation>
    </message>
    <message>
        <source>The file&apos;s layout, instead of a guess.</source>
        <translation>자동 감지 대신 쓸 파일 구조.</translation>
    </message>
    <message>
        <source>The file&apos;s encoding, instead of a guess.</source>
        <translation>자동 감지 대신 쓸 파일 인코딩.</translation>
    </message>
    <message>
        <source>The column or attribute that holds the cost.</source>
        <translation>비용이 들어 있는 열 또는 속성.</translation>
    </message>
    <message>
        <source>The value that means no link in a matrix.</source>
        <translation>행렬에서 링크 없음을 뜻하는 값.</translation>
    </message>
    <message>
        <source>--source all takes up to 2,000 routers. Name one source.</source>
        <translation>--source all은 라우터 2,000개까지만 됩니다. 출발지 하나를 지정하십시오.</translation>
    </message>
    <message>
        <source>The step, from 0 over the whole run. The default is the last.</source>
        <translation>전체 실행에서 0부터 센 단계. 기본값은 마지막 단계입니다.</translation>
    </message>
    <message>
        <source>text, json, csv, markdown or latex.</source>
        <translation>text, json, csv, markdown 또는 latex.</translation>
    </message>
    <message>
        <source>A line has more values than the limit of 20,000 routers allows. Use a part of the network.</source>
        <translation>한 줄의 값이 라우터 한도 20,000개보다 많습니다. 네트워크의 일부만 쓰십시오.</translation>
    </message>
    <message>
        <source>Some bytes are not UTF-8 and were read as Windows-1252. Check the names.</source>
        <translation>UTF-8이 아닌 일부 바이트를 Windows-1252로 읽었습니다. 이름을 확인하십시오.</translation>
    </message>
    <message>
        <source>“%1” is not a known encoding. Try utf-8, utf-16, cp949 or windows-1252.</source>
        <translation>“%1” 인코딩은 알 수 없습니다. utf-8, utf-16, cp949, windows-1252 중에서 골라 보십시오.</translation>
    </message>
    <message>
        <source>This file is compressed. Unpack it first.</source>
        <translation>압축된 파일입니다. 먼저 압축을 푸십시오.</translation>
    </message>
    <message>
        <source>This is a formatted document. Copy the network&apos;s text out of it and paste that.</source>
        <translation>서식이 있는 문서입니다. 네트워크 부분의 텍스트를 복사해 붙여 넣으십시오.</translation>
    </message>
    <message>
        <source>This is not a text file. Open a link list, a matrix, DOT, GML, GraphML or JSON.</source>
        <translation>텍스트 파일이 아닙니다. 링크 목록, 행렬, DOT, GML, GraphML, JSON 파일을 여십시오.</translation>
    </message>
    <message>
        <source>A quote, label or comment that starts here is never closed. Close it.</source>
        <translation>여기서 시작한 따옴표, 레이블 또는 주석이 닫히지 않았습니다. 닫아 주십시오.</translation>
    </message>
    <message>
        <source>A + must join two quoted strings. Put the text in quotes.</source>
        <translation>+는 따옴표로 묶은 두 문자열 사이에만 쓸 수 있습니다. 텍스트를 따옴표로 묶으십시오.</translation>
    </message>
    <message>
        <source>Only the first graph was read; the text from line %1 on was skipped.</source>
        <translation>첫 그래프만 읽고 %1번째 줄부터는 건너뛰었습니다.</translation>
    </message>
    <message>
        <source>The graph ends too early. Check that the file is whole and that each { has its }.</source>
        <translation>그래프가 도중에 끝납니다. 파일이 온전한지, {와 }의 짝이 맞는지 확인하십시오.</translation>
    </message>
    <message>
        <source>DOT does not allow “%1” here; it needs something like “%2”. Put names with punctuation in quotes.</source>
        <translation>DOT에서 이 자리에는 “%1” 대신 “%2” 같은 것이 와야 합니다. 문장 부호가 든 이름은 따옴표로 묶으십시오.</translation>
    </message>
    <message>
        <source>A router or link has more attributes than the limit of %1. Remove some.</source>
        <translation>라우터나 링크의 속성이 한도인 %1개보다 많습니다. 일부를 지우십시오.</translation>
    </message>
    <message>
        <source>The network has more routers than the limit of 20,000. Use a part of it.</source>
        <translation>라우터가 한도인 20,000개보다 많습니다. 네트워크의 일부만 쓰십시오.</translation>
    </message>
    <message>
        <source>The network has more links than the limit of 200,000. Use a part of it.</source>
        <translation>링크가 한도인 200,000개보다 많습니다. 네트워크의 일부만 쓰십시오.</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 외 %2개</translation>
    </message>
    <message>
        <source>Repeated names were given a number: %1.</source>
        <translation>겹치는 이름에 번호를 붙였습니다: %1.</translation>
    </message>
    <message>
        <source>Link %1: %2</source>
        <translation>링크 %1: %2</translation>
    </message>
    <message>
        <source>Parallel links were merged into the cheapest: %1.</source>
        <translation>병렬 링크는 비용이 가장 낮은 것으로 합쳤습니다: %1.</translation>
    </message>
    <message>
        <source>Links from a router to itself were dropped: %1.</source>
        <translation>자기 자신으로 가는 링크는 뺐습니다: %1.</translation>
    </message>
    <message>
        <source>Routers without a position were placed near their neighbours: %1.</source>
        <translation>위치가 없는 라우터는 이웃 근처에 놓았습니다: %1.</translation>
    </message>
    <message>
        <source>The file holds no routers or links. Check that it is the right file, and whole.</source>
        <translation>파일에 라우터도 링크도 없습니다. 맞는 파일인지, 온전한지 확인하십시오.</translation>
    </message>
    <message>
        <source>This picture carries no scenario. Only a picture as Hopstep saved it can be opened; editing it may remove the scenario.</source>
        <translation>이 그림에는 시나리오가 없습니다. Hopstep이 저장한 그대로의 그림만 열 수 있으며, 그림을 편집하면 시나리오가 지워질 수 있습니다.</translation>
    </message>
    <message>
        <source>The picture is damaged, so the scenario cannot be put into it.</source>
        <translation>그림이 손상되어 시나리오를 넣을 수 없습니다.</translation>
    </message>
    <message>
        <source>The scenario in this picture is damaged. Export the picture again.</source>
        <translation>이 그림의 시나리오가 손상되었습니다. 그림을 다시 내보내십시오.</translation>
    </message>
    <message>
        <source>GML needs a key here, not “%1”. Put text that holds spaces in quotes.</source>
        <translation>GML에서 이 자리에는 “%1” 대신 키가 와야 합니다. 공백이 든 텍스트는 따옴표로 묶으십시오.</translation>
    </message>
    <message>
        <source>The key “%1” has no value. Check that the file is whole.</source>
        <translation>“%1” 키에 값이 없습니다. 파일이 온전한지 확인하십시오.</translation>
    </message>
    <message>
        <source>The graph ends too early. Check that the file is whole and that each [ has its ].</source>
        <translation>그래프가 도중에 끝납니다. 파일이 온전한지, [와 ]의 짝이 맞는지 확인하십시오.</translation>
    </message>
    <message>
        <source>GML needs a list that starts with “graph [”, and there is none.</source>
        <translation>GML에는 “graph [”로 시작하는 목록이 있어야 하는데 찾지 못했습니다.</translation>
    </message>
    <message>
        <source>A link names the router id “%1”, which no node has. Add the node or correct the id.</source>
        <translation>링크가 가리키는 라우터 id “%1”에 해당하는 노드가 없습니다. 노드를 추가하거나 id를 고치십시오.</translation>
    </message>
    <message>
        <source>A node has no id. Give it one.</source>
        <translation>id가 없는 노드가 있습니다. id를 지정하십시오.</translation>
    </message>
    <message>
        <source>Two routers have the id “%1”. Give each its own.</source>
        <translation>두 라우터의 id가 모두 “%1”입니다. 서로 다르게 지정하십시오.</translation>
    </message>
    <message>
        <source>There is no room for a working copy of the file. Free some memory or disk space.</source>
        <translation>파일의 작업용 사본을 만들 공간이 없습니다. 메모리나 디스크 공간을 확보하십시오.</translation>
    </message>
    <message>
        <source>The file holds several graphs; only the first was read.</source>
        <translation>파일에 그래프가 여러 개 있어 첫 번째만 읽었습니다.</translation>
    </message>
    <message>
        <source>This is XML of the kind &lt;%1&gt;, not GraphML. Export the network as GraphML.</source>
        <translation>GraphML이 아니라 &lt;%1&gt; 형식의 XML입니다. 네트워크를 GraphML로 내보내십시오.</translation>
    </message>
    <message>
        <source>Hyperedges were skipped, because a link joins exactly two routers.</source>
        <translation>링크는 정확히 두 라우터를 이으므로 하이퍼에지는 건너뛰었습니다.</translation>
    </message>
    <message>
        <source>Routers that only links name were added: %1.</source>
        <translation>링크에만 나오는 라우터를 추가했습니다: %1.</translation>
    </message>
    <message>
        <source>This is not valid XML: %1 Check that the file is whole.</source>
        <translation>올바른 XML이 아닙니다: %1 파일이 온전한지 확인하십시오.</translation>
    </message>
    <message>
        <source>The file defines XML entities, which GraphML does not use. Remove its DOCTYPE.</source>
        <translation>GraphML에서 쓰지 않는 XML 엔티티가 정의되어 있습니다. DOCTYPE을 지우십시오.</translation>
    </message>
    <message>
        <source>A &lt;node&gt; has no id. Give it one.</source>
        <translation>id가 없는 &lt;node&gt;가 있습니다. id를 지정하십시오.</translation>
    </message>
    <message>
        <source>An &lt;edge&gt; lacks its source or its target. Give it both.</source>
        <translation>source나 target이 없는 &lt;edge&gt;가 있습니다. 둘 다 지정하십시오.</translation>
    </message>
    <message>
        <source>Unknown keys were ignored: %1.</source>
        <translation>알 수 없는 키는 무시했습니다: %1.</translation>
    </message>
    <message>
        <source>A Hopstep scenario must start with &quot;format&quot;: 1.</source>
        <translation>Hopstep 시나리오는 &quot;format&quot;: 1로 시작해야 합니다.</translation>
    </message>
    <message>
        <source>A position needs both &quot;x&quot; and &quot;y&quot;, each within ±1000000000.</source>
        <translation>위치에는 &quot;x&quot;와 &quot;y&quot;가 모두 있어야 하고, 각각 ±1000000000 이내여야 합니다.</translation>
    </message>
    <message>
        <source>A bandwidth must be more than 0, and a delay or distance 0 or more.</source>
        <translation>대역폭은 0보다 커야 하고, 지연과 거리는 0 이상이어야 합니다.</translation>
    </message>
    <message>
        <source>Entry %1 of &quot;%2&quot;: %3</source>
        <translation>&quot;%2&quot;의 %1번째 항목: %3</translation>
    </message>
    <message>
        <source>The key &quot;%1&quot; is missing. Add it.</source>
        <translation>&quot;%1&quot; 키가 없습니다. 추가하십시오.</translation>
    </message>
    <message>
        <source>The value of &quot;%1&quot; is of the wrong kind. It should look like this: %2</source>
        <translation>&quot;%1&quot; 값의 종류가 맞지 않습니다. 올바른 예: %2</translation>
    </message>
    <message>
        <source>Hopstep scenario</source>
        <translation>Hopstep 시나리오</translation>
    </message>
    <message>
        <source>This is not valid JSON (%1). Check the commas, quotes and brackets.</source>
        <translation>올바른 JSON이 아닙니다(%1). 쉼표, 따옴표, 괄호를 확인하십시오.</translation>
    </message>
    <message>
        <source>No links were found. Write one on each line, such as: a b 3</source>
        <translation>링크를 찾지 못했습니다. 다음과 같이 한 줄에 하나씩 쓰십시오: a b 3</translation>
    </message>
    <message>
        <source>Names that stand alone became routers without links: %1.</source>
        <translation>이름만 있는 줄은 링크 없는 라우터로 읽었습니다: %1.</translation>
    </message>
    <message>
        <source>Line %1 was taken as the header: “%2”.</source>
        <translation>%1번째 줄을 머리글로 읽었습니다: “%2”.</translation>
    </message>
    <message>
        <source>The routers were taken from columns %1 and %2.</source>
        <translation>라우터는 %1열과 %2열에서 읽었습니다.</translation>
    </message>
    <message>
        <source>A hyphen was read as the link between two names, as in a-b.</source>
        <translation>하이픈은 a-b처럼 두 이름을 잇는 링크로 읽었습니다.</translation>
    </message>
    <message>
        <source>A link needs two routers, and one is missing. Fill in its name.</source>
        <translation>링크에는 라우터가 둘 필요한데 하나가 없습니다. 이름을 채우십시오.</translation>
    </message>
    <message>
        <source>The quotes on this line do not match. Put one before and one after each quoted name.</source>
        <translation>이 줄의 따옴표 짝이 맞지 않습니다. 이름 앞뒤에 하나씩 넣으십시오.</translation>
    </message>
    <message>
        <source>“%1” is not a cost. Put a name that holds spaces in quotes, or separate the columns with commas.</source>
        <translation>“%1” 값은 비용이 아닙니다. 공백이 든 이름은 따옴표로 묶거나 열을 쉼표로 구분하십시오.</translation>
    </message>
    <message>
        <source>Line %1 was taken as the list of routers.</source>
        <translation>%1번째 줄을 라우터 목록으로 읽었습니다.</translation>
    </message>
    <message>
        <source>Line %1 was taken as a count.</source>
        <translation>%1번째 줄을 개수로 읽었습니다.</translation>
    </message>
    <message>
        <source>Line %1 counts %2 routers, so those that no link names were added.</source>
        <translation>%1번째 줄에 라우터가 %2개라고 되어 있어, 링크에 나오지 않는 라우터를 추가했습니다.</translation>
    </message>
    <message>
        <source>Line %1 gives the count %2, but the number of routers is %3 and of links %4.</source>
        <translation>%1번째 줄의 개수는 %2이지만, 실제 라우터는 %3개, 링크는 %4개입니다.</translation>
    </message>
    <message>
        <source>Link list</source>
        <translation>링크 목록</translation>
    </message>
    <message>
        <source>Line %1 was taken as the title: “%2”.</source>
        <translation>%1번째 줄을 제목으로 읽었습니다: “%2”.</translation>
    </message>
    <message>
        <source>Lines that hold no links were skipped: %1.</source>
        <translation>링크가 없는 줄은 건너뛰었습니다: %1.</translation>
    </message>
    <message>
        <source>There is no column “%1”, nor any other with numbers. Leave the cost column out.</source>
        <translation>“%1” 열이 없고, 숫자가 든 다른 열도 없습니다. 비용 열을 지정하지 마십시오.</translation>
    </message>
    <message>
        <source>There is no cost column “%1”. Choose from: %2</source>
        <translation>“%1” 비용 열이 없습니다. 고를 수 있는 열: %2</translation>
    </message>
    <message>
        <source>The file gives no link costs, so each link costs 1 (hop count).</source>
        <translation>파일에 링크 비용이 없어 모든 링크의 비용을 1(홉 수)로 했습니다.</translation>
    </message>
    <message>
        <source>Links without a cost were given 1: %1.</source>
        <translation>비용이 없는 링크는 1로 했습니다: %1.</translation>
    </message>
    <message>
        <source>Costs were taken from the column or attribute “%1”.</source>
        <translation>비용은 “%1” 열 또는 속성에서 읽었습니다.</translation>
    </message>
    <message>
        <source>Extra columns were ignored: %1.</source>
        <translation>나머지 열은 무시했습니다: %1.</translation>
    </message>
    <message>
        <source>These costs could have decimals or thousands; check how they were read: %1.</source>
        <translation>소수점인지 천 단위 구분인지 모호한 비용이 있습니다. 어떻게 읽혔는지 확인하십시오: %1.</translation>
    </message>
    <message>
        <source>Costs were rounded to six decimal places: %1.</source>
        <translation>비용을 소수점 아래 여섯 자리로 반올림했습니다: %1.</translation>
    </message>
    <message>
        <source>Values that could not be read were ignored: %1.</source>
        <translation>읽을 수 없는 값은 무시했습니다: %1.</translation>
    </message>
    <message>
        <source>A matrix needs as many rows as columns, but the rows number %1 and the columns %2. Add what is missing.</source>
        <translation>행렬은 행과 열의 수가 같아야 하는데 행은 %1개, 열은 %2개입니다. 빠진 것을 추가하십시오.</translation>
    </message>
    <message>
        <source>Only one half of the matrix is filled in, so its links run both ways.</source>
        <translation>행렬의 절반만 채워져 있어 링크를 양방향으로 읽었습니다.</translation>
    </message>
    <message>
        <source>On these lines, the cells missing at the end were read as “no link”: %1.</source>
        <translation>다음 줄에서 끝에 빠진 칸은 “링크 없음”으로 읽었습니다: %1.</translation>
    </message>
    <message>
        <source>The rows and the columns have different names. They were matched in order, and the rows&apos; names kept.</source>
        <translation>행과 열의 이름이 다릅니다. 순서대로 짝짓고 행의 이름을 썼습니다.</translation>
    </message>
    <message>
        <source>The row “%1” repeats another or matches no column. Check its name.</source>
        <translation>“%1” 행이 다른 행과 겹치거나 맞는 열이 없습니다. 이름을 확인하십시오.</translation>
    </message>
    <message>
        <source>A matrix needs as many rows as columns (%1), so this row is one too many. Remove it.</source>
        <translation>행렬의 행은 열과 같은 %1개여야 하므로 이 행은 남습니다. 지우십시오.</translation>
    </message>
    <message>
        <source>The number of values in this row is %1, but the matrix needs %2. Put - where there is no link.</source>
        <translation>이 행의 값은 %1개이지만 %2개가 필요합니다. 링크가 없는 곳에는 -를 쓰십시오.</translation>
    </message>
    <message>
        <source>Rows are “from”, so these links run one way: %1.</source>
        <translation>행이 “출발” 쪽이므로 다음 링크는 단방향입니다: %1.</translation>
    </message>
    <message>
        <source>Matrix</source>
        <translation>행렬</translation>
    </message>
    <message>
        <source>A matrix of more than %1 routers is too large. Save a link list (.txt) instead.</source>
        <translation>라우터가 %1개를 넘으면 행렬이 너무 큽니다. 링크 목록(.txt)으로 저장하십시오.</translation>
    </message>
    <message>
        <source>This format does not keep links that cost ∞ both ways.</source>
        <translation>이 형식에는 양방향 비용이 모두 ∞인 링크가 저장되지 않습니다.</translation>
    </message>
    <message>
        <source>CSV matrix</source>
        <translation>CSV 행렬</translation>
    </message>
    <message>
        <source>Not every neighbour on this line has its cost. Write them as: A: B:4 C:2</source>
        <translation>이 줄에 비용이 없는 이웃이 있습니다. 다음과 같이 쓰십시오: A: B:4 C:2</translation>
    </message>
    <message>
        <source>Neighbour list</source>
        <translation>이웃 목록</translation>
    </message>
    <message>
        <source>Link %1 lacks an end. Give it a &quot;source&quot; and a &quot;target&quot;.</source>
        <translation>%1번째 링크에 끝점이 없습니다. &quot;source&quot;와 &quot;target&quot;을 지정하십시오.</translation>
    </message>
    <message>
        <source>&quot;adjacency&quot; has more entries than &quot;nodes&quot;. Give it one for each router.</source>
        <translation>&quot;adjacency&quot;의 항목이 &quot;nodes&quot;보다 많습니다. 라우터마다 하나씩만 두십시오.</translation>
    </message>
    <message>
        <source>Node-link JSON</source>
        <translation>노드-링크 JSON</translation>
    </message>
    <message>
        <source>“%1” is not a layout. Choose from: %2</source>
        <translation>“%1” 구조는 없습니다. 고를 수 있는 구조: %2</translation>
    </message>
    <message>
        <source>The file is empty. Write one link on each line, such as: a b 3</source>
        <translation>파일이 비어 있습니다. 다음과 같이 한 줄에 링크를 하나씩 쓰십시오: a b 3</translation>
    </message>
    <message>
        <source>%1, line %2: %3</source>
        <translation>%1, %2번째 줄: %3</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Korean (CP949)</source>
        <translation>한국어(CP949)</translation>
    </message>
    <message>
        <source>Western European (Windows-1252)</source>
        <translation>서유럽어(Windows-1252)</translation>
    </message>
    <message>
        <source>Central European (Windows-1250)</source>
        <translation>중부 유럽어(Windows-1250)</translation>
    </message>
    <message>
        <source>Cyrillic (Windows-1251)</source>
        <translation>키릴 문자(Windows-1251)</translation>
    </message>
    <message>
        <source>Simplified Chinese (GBK)</source>
        <translation>중국어 간체(GBK)</translation>
    </message>
    <message>
        <source>Japanese (CP932)</source>
        <translation>일본어(CP932)</translation>
    </message>
    <message>
        <source>There is no lesson named “%1”. Choose from: %2</source>
        <translation>“%1” 레슨은 없습니다. 고를 수 있는 레슨: %2</translation>
    </message>
    <message>
        <source>Standard input</source>
        <translation>표준 입력</translation>
    </message>
    <message>
        <source>%1 is larger than the limit of %2 MB. Use a part of the network.</source>
        <translation>%1의 크기가 한도인 %2 MB를 넘습니다. 네트워크의 일부만 쓰십시오.</translation>
    </message>
    <message>
        <source>%1 does not exist. Check the name and the folder.</source>
        <translation>%1 파일이 없습니다. 이름과 폴더를 확인하십시오.</translation>
    </message>
    <message>
        <source>%1 is a folder. Choose a file.</source>
        <translation>%1 경로는 폴더입니다. 파일을 고르십시오.</translation>
    </message>
    <message>
        <source>%1 cannot be read: %2.</source>
        <translation>%1 파일을 읽을 수 없습니다: %2.</translation>
    </message>
    <message>
        <source>The nesting is deeper than the limit of %1 levels. Flatten the file.</source>
        <translation>중첩이 한도인 %1단보다 깊습니다. 파일 구조를 단순하게 하십시오.</translation>
    </message>
    <message>
        <source>This format does not keep the title.</source>
        <translation>이 형식에는 제목이 저장되지 않습니다.</translation>
    </message>
    <message>
        <source>This format does not keep the positions of routers.</source>
        <translation>이 형식에는 라우터의 위치가 저장되지 않습니다.</translation>
    </message>
    <message>
        <source>This format does not keep the bandwidth, delay, distance or marks of links.</source>
        <translation>이 형식에는 링크의 대역폭, 지연, 거리, 표시가 저장되지 않습니다.</translation>
    </message>
    <message>
        <source>This format does not keep the bends of links.</source>
        <translation>이 형식에는 링크의 굽은 모양이 저장되지 않습니다.</translation>
    </message>
    <message>
        <source>This format does not keep invisible characters in names, or spaces around them.</source>
        <translation>이 형식에는 이름 속의 보이지 않는 문자와 앞뒤 공백이 저장되지 않습니다.</translation>
    </message>
    <message>
        <source>This format does not keep the algorithm and its options.</source>
        <translation>이 형식에는 알고리즘과 옵션이 저장되지 않습니다.</translation>
    </message>
    <message>
        <source>This format does not keep events.</source>
        <translation>이 형식에는 이벤트가 저장되지 않습니다.</translation>
    </message>
    <message>
        <source>This format does not keep traffic demands.</source>
        <translation>이 형식에는 트래픽 수요가 저장되지 않습니다.</translation>
    </message>
    <message>
        <source>This format does not keep notes.</source>
        <translation>이 형식에는 노트가 저장되지 않습니다.</translation>
    </message>
    <message>
        <source>%1 could not be saved: %2. Nothing was changed; try another folder or disk.</source>
        <translation>%1 파일을 저장하지 못했습니다: %2. 바뀐 것은 없으니 다른 폴더나 디스크에 저장해 보십시오.</translation>
    </message>
    <message>
        <source>Costs must lie from 0 to 1000000000, with the lowest first.</source>
        <translation>비용은 0~1000000000 범위여야 하며 낮은 값이 먼저 와야 합니다.</translation>
    </message>
    <message>
        <source>The graph cannot be used: %1</source>
        <translation>이 그래프는 쓸 수 없습니다: %1</translation>
    </message>
    <message>
        <source>The cost %1 is negative. Routing relies on a path never getting cheaper as it grows, so use 0 or more.</source>
        <translation>비용 %1 값이 음수입니다. 라우팅은 경로가 길어져도 비용이 줄지 않는다고 전제하므로 0 이상을 쓰십시오.</translation>
    </message>
    <message>
        <source>The cost %1 is too large. Use at most 1000000000, or inf.</source>
        <translation>비용 %1 값이 너무 큽니다. 1000000000 이하 또는 inf를 쓰십시오.</translation>
    </message>
    <message>
        <source>The cost %1 has more than six decimal places. Round it.</source>
        <translation>비용 %1 값이 소수점 아래 여섯 자리를 넘습니다. 반올림하십시오.</translation>
    </message>
    <message>
        <source>“%1” is not a cost. Use a number such as 3 or 2.5, or inf.</source>
        <translation>“%1” 값은 비용이 아닙니다. 3이나 2.5 같은 수 또는 inf를 쓰십시오.</translation>
    </message>
    <message>
        <source>A path costs more than 18 trillion, the most that Hopstep adds up exactly. Scale the costs down.</source>
        <translation>경로 비용이 Hopstep이 정확히 더할 수 있는 한도인 18조를 넘습니다. 비용의 단위를 줄이십시오.</translation>
    </message>
    <message>
        <source>“%1” is not an event. Write one of: %2</source>
        <translation>“%1” 이벤트는 알 수 없습니다. 쓸 수 있는 형식: %2</translation>
    </message>
    <message>
        <source>An event names a router that does not exist.</source>
        <translation>이벤트가 없는 라우터를 가리킵니다.</translation>
    </message>
    <message>
        <source>There is no link between %1 and %2. An event needs a link that exists.</source>
        <translation>%1, %2 사이에 링크가 없습니다. 이벤트에는 있는 링크를 지정해야 합니다.</translation>
    </message>
    <message>
        <source>“%1” is not a demand. Write two routers and an amount of 0 or more, such as: c a 0.1</source>
        <translation>“%1” 값은 트래픽 수요가 아닙니다. 라우터 둘과 0 이상의 양을 다음과 같이 쓰십시오: c a 0.1</translation>
    </message>
    <message>
        <source>A demand must go from one router to another.</source>
        <translation>트래픽 수요의 출발지와 목적지는 달라야 합니다.</translation>
    </message>
    <message>
        <source>A router needs a name.</source>
        <translation>라우터에는 이름이 있어야 합니다.</translation>
    </message>
    <message>
        <source>A router&apos;s name is longer than the limit of %1 characters. Shorten it.</source>
        <translation>라우터 이름이 한도인 %1자보다 깁니다. 줄이십시오.</translation>
    </message>
    <message>
        <source>A router&apos;s name cannot hold tabs, line breaks or control characters.</source>
        <translation>라우터 이름에는 탭, 줄 바꿈, 제어 문자를 쓸 수 없습니다.</translation>
    </message>
    <message>
        <source>There is no router named “%1”. Choose from: %2</source>
        <translation>“%1” 라우터는 없습니다. 고를 수 있는 라우터: %2</translation>
    </message>
    <message>
        <source>Another router is already named “%1”.</source>
        <translation>이름이 “%1”인 라우터가 이미 있습니다.</translation>
    </message>
    <message>
        <source>A link must join two different routers.</source>
        <translation>링크는 서로 다른 두 라우터를 이어야 합니다.</translation>
    </message>
    <message>
        <source>%1 and %2 already have a link.</source>
        <translation>%1, %2 사이에는 이미 링크가 있습니다.</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>단계</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>시간</translation>
    </message>
    <message>
        <source>Phase</source>
        <translation>구간</translation>
    </message>
    <message>
        <source>Router</source>
        <translation>라우터</translation>
    </message>
    <message>
        <source>Router v</source>
        <translation>라우터 v</translation>
    </message>
    <message>
        <source>Vector of</source>
        <translation>벡터</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>테이블</translation>
    </message>
    <message>
        <source>Destination</source>
        <translation>목적지</translation>
    </message>
    <message>
        <source>Next hop</source>
        <translation>다음 홉</translation>
    </message>
    <message>
        <source>Link</source>
        <translation>링크</translation>
    </message>
    <message>
        <source>Equal-cost hops</source>
        <translation>동일 비용 홉</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>비용</translation>
    </message>
    <message>
        <source>Path</source>
        <translation>경로</translation>
    </message>
    <message>
        <source>Forwarding table in %1</source>
        <translation>%1의 포워딩 테이블</translation>
    </message>
    <message>
        <source>At %1</source>
        <translation>라우터 %1</translation>
    </message>
    <message>
        <source>Follow p back from the destination to %1. The next hop is the last router that you meet before %1.</source>
        <translation>목적지에서 %1까지 p를 거꾸로 따라가 보십시오. %1 직전에 만나는 라우터가 다음 홉입니다.</translation>
    </message>
    <message>
        <source>Follow the arrows from %1 to %2. Which router do they reach first?</source>
        <translation>%1에서 %2까지 화살표를 따라가 보십시오. 처음 만나는 라우터는 무엇입니까?</translation>
    </message>
    <message>
        <source>No arrow leads from %1 to %2.</source>
        <translation>%1에서 %2까지 이어지는 화살표가 없습니다.</translation>
    </message>
    <message>
        <source>source</source>
        <translation>출발지</translation>
    </message>
    <message>
        <source>N′ holds %1 of %2 routers</source>
        <translation>N′: 라우터 %2개 중 %1개</translation>
    </message>
    <message>
        <source>in N′</source>
        <translation>N′에 포함</translation>
    </message>
    <message>
        <source>reached</source>
        <translation>도달함</translation>
    </message>
    <message>
        <source>tree</source>
        <translation>트리</translation>
    </message>
    <message>
        <source>best so far</source>
        <translation>현재 최선</translation>
    </message>
    <message>
        <source>Badges show your last row</source>
        <translation>배지: 마지막으로 쓴 행</translation>
    </message>
    <message>
        <source>Your steps: D(v), p(v) for each router v</source>
        <translation>내 풀이: 각 라우터 v의 D(v), p(v)</translation>
    </message>
    <message>
        <source>Click a router, or type its name.</source>
        <translation>라우터를 클릭하거나 이름을 입력하십시오.</translation>
    </message>
    <message>
        <source>Step %1: the router that joins N′</source>
        <translation>%1단계: N′에 추가할 라우터</translation>
    </message>
    <message>
        <source>Which router joins N′ next?</source>
        <translation>다음으로 N′에 추가되는 라우터는 무엇입니까?</translation>
    </message>
    <message>
        <source>Look along your last row. Of the routers outside N′, take the one with the least D.</source>
        <translation>마지막 행을 보십시오. N′ 밖의 라우터 중 D가 가장 작은 것을 고릅니다.</translation>
    </message>
    <message>
        <source>The least D outside N′ is %1.</source>
        <translation>N′ 밖에서 가장 작은 D는 %1입니다.</translation>
    </message>
    <message>
        <source>Step %1: D(v), p(v) for each router</source>
        <translation>%1단계: 각 라우터의 D(v), p(v)</translation>
    </message>
    <message>
        <source>Start with N′ = {%1}, and fill in the first row.</source>
        <translation>N′ = {%1}에서 시작해 첫 행을 채우십시오.</translation>
    </message>
    <message>
        <source>%1 has joined N′. Which entries change?</source>
        <translation>%1 라우터가 N′에 추가되었습니다. 어느 항목이 바뀝니까?</translation>
    </message>
    <message>
        <source>Write the cost and the predecessor, such as 7,%1. For ∞, write inf or nothing.</source>
        <translation>비용과 직전 라우터를 7,%1처럼 쓰십시오. ∞는 inf로 쓰거나 비워 둡니다.</translation>
    </message>
    <message>
        <source>At the start, a neighbour of %1 costs as much as its link, and every other router costs ∞.</source>
        <translation>처음에 %1의 이웃은 링크 비용을 그대로 갖고, 나머지 라우터는 모두 ∞입니다.</translation>
    </message>
    <message>
        <source>Only neighbours of %1 outside N′ can change. For each, compare its D with D(%1) plus the link.</source>
        <translation>N′ 밖에 있는 %1의 이웃만 바뀔 수 있습니다. 각각의 D를 D(%1)에 링크 비용을 더한 값과 비교하십시오.</translation>
    </message>
    <message>
        <source>%1 is in N′, so its entry is final.</source>
        <translation>%1 라우터는 N′에 있으므로 항목이 확정되었습니다.</translation>
    </message>
    <message>
        <source>Work out %1.</source>
        <translation>계산해 보십시오: %1</translation>
    </message>
    <message>
        <source>No link leads from %1 to %2.</source>
        <translation>%1에서 %2 쪽으로 가는 링크가 없습니다.</translation>
    </message>
    <message>
        <source>%1 (in N′)</source>
        <translation>%1 (N′에 포함)</translation>
    </message>
    <message>
        <source>The run has ended: no router outside N′ can be reached.</source>
        <translation>실행이 끝났습니다. N′ 밖에 도달할 수 있는 라우터가 없습니다.</translation>
    </message>
    <message>
        <source>%1 tie for the least D, %2, so any of them may join.</source>
        <translation>%1의 D가 모두 최솟값 %2이므로 어느 것을 추가해도 됩니다.</translation>
    </message>
    <message>
        <source>%1 has the least D, %2, so it joins.</source>
        <translation>%1의 D가 최솟값 %2이므로 이 라우터를 추가합니다.</translation>
    </message>
    <message>
        <source>%1 is in N′ already, and a router joins only once.</source>
        <translation>%1 라우터는 이미 N′에 있습니다. 라우터는 한 번만 추가됩니다.</translation>
    </message>
    <message>
        <source>D(%1) is still ∞, so %1 cannot join N′.</source>
        <translation>D(%1) 값이 아직 ∞이므로 %1 라우터는 N′에 추가할 수 없습니다.</translation>
    </message>
    <message>
        <source>D(%1) = %2 is not the least. Compare all routers outside N′, not only the neighbours of %3.</source>
        <translation>D(%1) = %2 값은 최소가 아닙니다. %3의 이웃뿐 아니라 N′ 밖의 모든 라우터를 비교하십시오.</translation>
    </message>
    <message>
        <source>D(%1) = %2 is not the least. The router that joins is the one nearest to %3.</source>
        <translation>D(%1) = %2 값은 최소가 아닙니다. %3에서 가장 가까운 라우터를 추가합니다.</translation>
    </message>
    <message>
        <source>%1 = %2, and p(%3) may be any of %4.</source>
        <translation>%1 = %2이고, p(%3) 값은 %4 중 어느 것이든 됩니다.</translation>
    </message>
    <message>
        <source>%1 = %2, and p(%3) = %4.</source>
        <translation>%1 = %2이고, p(%3) = %4입니다.</translation>
    </message>
    <message>
        <source>%1 is a neighbour of %2, so D(%1) starts at the cost of that link.</source>
        <translation>%1 라우터는 %2의 이웃이므로 D(%1)의 초깃값은 그 링크의 비용입니다.</translation>
    </message>
    <message>
        <source>An improvement was missed: %2 has just joined N′, and offers a cheaper way to %1.</source>
        <translation>개선을 놓쳤습니다. 방금 N′에 추가된 %2 라우터를 거치면 %1까지 더 싸게 갑니다.</translation>
    </message>
    <message>
        <source>%1 is the link cost c(%2,%3) alone. D(%3) is the sum from the source, so add D(%2).</source>
        <translation>%1 값은 링크 비용 c(%2,%3)뿐입니다. D(%3) 값은 출발지부터의 합이므로 D(%2)도 더하십시오.</translation>
    </message>
    <message>
        <source>The way through %1 costs %2, which is more than %3 had. An estimate changes only when it falls.</source>
        <translation>%1 경유 경로의 비용은 %2이며 %3의 기존 값보다 큽니다. 추정값은 줄어들 때만 바뀝니다.</translation>
    </message>
    <message>
        <source>That uses c(%1,%2), but the packet travels from %2 to %1.</source>
        <translation>c(%1,%2) 값을 썼지만 패킷은 %2에서 %1 쪽으로 갑니다.</translation>
    </message>
    <message>
        <source>No link leads from %1 to %2, and at the start only the neighbours of %1 have a cost.</source>
        <translation>%1에서 %2 쪽으로 가는 링크가 없고, 처음에는 %1의 이웃만 비용을 갖습니다.</translation>
    </message>
    <message>
        <source>No link leads from %1 to %2, so the entry of %2 cannot change in this step.</source>
        <translation>%1에서 %2 쪽으로 가는 링크가 없으므로 이 단계에서 %2의 항목은 바뀔 수 없습니다.</translation>
    </message>
    <message>
        <source>%1 is not the cost of the link from %3 to %2.</source>
        <translation>%1 값은 %3에서 %2 쪽으로 가는 링크의 비용이 아닙니다.</translation>
    </message>
    <message>
        <source>%1 is neither the old D(%2) nor D(%3) + c(%3,%2).</source>
        <translation>%1 값은 이전의 D(%2)도 아니고 D(%3) + c(%3,%2)도 아닙니다.</translation>
    </message>
    <message>
        <source>“%1” is not a cost and a router of this network, such as 2,%2.</source>
        <translation>“%1” 값을 읽을 수 없습니다. 비용과 이 네트워크의 라우터를 2,%2처럼 쓰십시오.</translation>
    </message>
    <message>
        <source>%1 has been reached and is not in N′ yet, so it needs an entry.</source>
        <translation>%1 라우터는 이미 도달했고 아직 N′ 밖에 있으므로 항목이 필요합니다.</translation>
    </message>
    <message>
        <source>%1 is in N′, so it is settled: its entry never changes again.</source>
        <translation>%1 라우터는 N′에 있어 확정되었습니다. 그 항목은 다시 바뀌지 않습니다.</translation>
    </message>
    <message>
        <source>No path to %1 is known yet, so %2 cannot be its predecessor.</source>
        <translation>%1까지의 경로를 아직 모르므로 %2 라우터는 직전 라우터가 될 수 없습니다.</translation>
    </message>
    <message>
        <source>p(%1) is the router just before %1, but no link leads there from %2.</source>
        <translation>p(%1) 값은 %1 바로 앞의 라우터인데, %2에서 그리로 가는 링크가 없습니다.</translation>
    </message>
    <message>
        <source>The cost is right, but it does not come through %2. When D(%1) falls, p(%1) changes with it.</source>
        <translation>비용은 맞지만 %2 경유가 아닙니다. D(%1) 값이 줄면 p(%1)도 함께 바뀝니다.</translation>
    </message>
    <message>
        <source>The cost is right, but it does not come through %2. While D(%1) stays, so does p(%1).</source>
        <translation>비용은 맞지만 %2 경유가 아닙니다. D(%1) 값이 그대로이면 p(%1)도 그대로입니다.</translation>
    </message>
    <message>
        <source>The cost is right, but p(%1) is missing. Write the router after the cost.</source>
        <translation>비용은 맞지만 p(%1) 값이 빠졌습니다. 비용 뒤에 라우터를 쓰십시오.</translation>
    </message>
    <message>
        <source>%1 needs both a cost and a predecessor.</source>
        <translation>%1에는 비용과 직전 라우터가 모두 필요합니다.</translation>
    </message>
    <message>
        <source>The cost is right, but it does not come through %1.</source>
        <translation>비용은 맞지만 %1 경유가 아닙니다.</translation>
    </message>
    <message>
        <source>There is a way to %1 that costs less than %2.</source>
        <translation>%1까지 %2보다 싸게 가는 경로가 있습니다.</translation>
    </message>
    <message>
        <source>No way to %1 costs as little as %2.</source>
        <translation>%1까지 %2만큼 싸게 가는 경로는 없습니다.</translation>
    </message>
    <message>
        <source>Only %1 different exercises of this kind were found. Use more routers, or fewer variants.</source>
        <translation>이런 종류의 서로 다른 문제를 %1개만 찾았습니다. 라우터를 늘리거나 유형을 줄이십시오.</translation>
    </message>
    <message>
        <source>%1, variant %2</source>
        <translation>%1, 유형 %2</translation>
    </message>
    <message>
        <source>An exercise of this kind has from %1 to %2 routers.</source>
        <translation>이런 종류의 문제는 라우터가 %1~%2개여야 합니다.</translation>
    </message>
    <message>
        <source>An exercise has from 1 to %1 variants.</source>
        <translation>문제의 유형은 1~%1개여야 합니다.</translation>
    </message>
    <message>
        <source>Dijkstra&apos;s algorithm</source>
        <translation>다익스트라 알고리즘</translation>
    </message>
    <message>
        <source>Distance vector</source>
        <translation>거리 벡터</translation>
    </message>
    <message>
        <source>A link changes</source>
        <translation>링크 변경</translation>
    </message>
    <message>
        <source>“%1” is not a router of this network.</source>
        <translation>“%1” 라우터는 이 네트워크에 없습니다.</translation>
    </message>
    <message>
        <source>Forwarding table in %1, destination %2</source>
        <translation>%1의 포워딩 테이블, 목적지 %2</translation>
    </message>
    <message>
        <source>There and back again</source>
        <translation>가는 길과 오는 길</translation>
    </message>
    <message>
        <source>When a link costs more one way than the other, the reply may take another path.</source>
        <translation>링크 비용이 방향에 따라 다르면 응답은 다른 경로로 올 수 있습니다.</translation>
    </message>
    <message>
        <source>No common clock</source>
        <translation>공통 시계는 없다</translation>
    </message>
    <message>
        <source>Vectors may arrive in any order, and the routers still reach the same costs.</source>
        <translation>벡터가 어떤 순서로 도착해도 라우터들은 같은 비용에 이릅니다.</translation>
    </message>
    <message>
        <source>z happens to hear from y first. It lowers its cost to x from 7 to 3 and sends again, without waiting for anyone.</source>
        <translation>z는 마침 y의 벡터를 먼저 받았습니다. x까지의 비용을 7에서 3으로 낮추고, 누구도 기다리지 않고 다시 보냅니다.</translation>
    </message>
    <message>
        <source>Bad news travels slowly</source>
        <translation>나쁜 소식은 느리게 퍼진다</translation>
    </message>
    <message>
        <source>When a link gets dearer, two routers can mislead each other for dozens of rounds.</source>
        <translation>링크 비용이 오르면 두 라우터가 수십 라운드 동안 서로를 오도할 수 있습니다.</translation>
    </message>
    <message>
        <source>At t = 44, y has counted up to 50. Only now will z&apos;s own link to x be the better choice.</source>
        <translation>t = 44가 되어서야 y는 50까지 셉니다. 이제야 z에게는 x로 바로 가는 링크가 더 나은 선택이 됩니다.</translation>
    </message>
    <message>
        <source>Raise the starting cost of x–z to 55. How many more rounds does the count take?</source>
        <translation>x–z의 초기 비용을 55로 올려 보십시오. 몇 라운드가 더 걸립니까?</translation>
    </message>
    <message>
        <source>The Bellman-Ford equation</source>
        <translation>벨만-포드 식</translation>
    </message>
    <message>
        <source>Your least cost is the best sum of a link to a neighbour and that neighbour&apos;s least cost.</source>
        <translation>최소 비용은 이웃까지의 링크 비용과 그 이웃의 최소 비용을 더한 값 중 가장 작은 것입니다.</translation>
    </message>
    <message>
        <source>Write out the same equation for v. Then click the number beside v to check it.</source>
        <translation>v에 대해서도 같은 식을 써 보십시오. 그런 다음 v 옆의 숫자를 클릭해 확인하십시오.</translation>
    </message>
    <message>
        <source>A router that lies</source>
        <translation>거짓말하는 라우터</translation>
    </message>
    <message>
        <source>One false vector draws in traffic, because no router can check what its neighbours say.</source>
        <translation>이웃의 말을 검증할 수 없으므로 거짓 벡터 하나가 트래픽을 빨아들입니다.</translation>
    </message>
    <message>
        <source>Switch to Link state, where v can lie only about its own links. Does it still capture u&apos;s packets for z?</source>
        <translation>v가 자기 링크에 대해서만 거짓말할 수 있는 링크 상태로 바꿔 보십시오. 그래도 u에서 z로 가는 패킷을 가로챕니까?</translation>
    </message>
    <message>
        <source>Link state or distance vector?</source>
        <translation>링크 상태인가, 거리 벡터인가?</translation>
    </message>
    <message>
        <source>The same network and the same bad news, with messages, speed and loops compared.</source>
        <translation>같은 네트워크와 같은 나쁜 소식으로 메시지 수, 속도, 루프를 비교합니다.</translation>
    </message>
    <message>
        <source>How much work is Dijkstra?</source>
        <translation>다익스트라의 계산량</translation>
    </message>
    <message>
        <source>A central controller</source>
        <translation>중앙 컨트롤러</translation>
    </message>
    <message>
        <source>One computer works out every table, and the routers only forward.</source>
        <translation>컴퓨터 한 대가 모든 테이블을 계산하고, 라우터는 포워딩만 합니다.</translation>
    </message>
    <message>
        <source>Counting to infinity</source>
        <translation>무한 계수 문제</translation>
    </message>
    <message>
        <source>With no way left, costs would rise for ever, so a maximum cost has to end the count.</source>
        <translation>남은 경로가 없으면 비용이 끝없이 오르므로 최대 비용으로 계수를 끝내야 합니다.</translation>
    </message>
    <message>
        <source>Under Options, set the maximum cost to 100, and then remove it. How long does the last count take?</source>
        <translation>옵션에서 최대 비용을 100으로 바꿔 보고, 이어서 없애 보십시오. 마지막 계수는 얼마나 걸립니까?</translation>
    </message>
    <message>
        <source>News spreads one hop a round</source>
        <translation>소식은 한 라운드에 한 홉씩</translation>
    </message>
    <message>
        <source>What a router knows reaches its neighbours first, then theirs, like a ripple.</source>
        <translation>라우터가 아는 것은 물결처럼 먼저 이웃에, 다음에는 이웃의 이웃에 닿습니다.</translation>
    </message>
    <message>
        <source>The cheap path from b has three links, so its news took longer. b drops from 8 to 3, but c has not heard that yet.</source>
        <translation>b의 싼 경로는 링크가 세 개라서 소식이 늦게 왔습니다. b는 8에서 3으로 내려가지만, c는 아직 이를 듣지 못했습니다.</translation>
    </message>
    <message>
        <source>Dijkstra: a second example</source>
        <translation>다익스트라: 두 번째 예제</translation>
    </message>
    <message>
        <source>Estimates start high and fall as better paths turn up.</source>
        <translation>추정값은 높게 시작해 더 나은 경로가 나타날 때마다 내려갑니다.</translation>
    </message>
    <message>
        <source>y joins at 10, and D(z) falls from 14 to 10 + 2 = 12. The path with four links beats the path with two.</source>
        <translation>y가 비용 10으로 들어오면서 D(z)가 14에서 10 + 2 = 12로 줄어듭니다. 링크 네 개짜리 경로가 두 개짜리 경로를 이깁니다.</translation>
    </message>
    <message>
        <source>Lower the cost of x–z until the path to z changes. At which cost do the two paths tie?</source>
        <translation>z까지의 경로가 바뀔 때까지 x–z의 비용을 낮춰 보십시오. 비용이 얼마일 때 두 경로가 같아집니까?</translation>
    </message>
    <message>
        <source>Dijkstra on six routers</source>
        <translation>라우터 여섯 개의 다익스트라</translation>
    </message>
    <message>
        <source>One router with the whole map finds its least-cost paths, nearest router first.</source>
        <translation>전체 지도를 가진 라우터가 가까운 라우터부터 최소 비용 경로를 찾습니다.</translation>
    </message>
    <message>
        <source>Make z the source, and choose Practice ▸ Practise Dijkstra to work the table out yourself.</source>
        <translation>z를 출발지로 지정하고 연습 ▸ 다익스트라 연습을 선택해 표를 직접 풀어 보십시오.</translation>
    </message>
    <message>
        <source>Distance vector on three routers</source>
        <translation>라우터 세 개의 거리 벡터</translation>
    </message>
    <message>
        <source>Routers swap lists of costs with their neighbours until nothing changes.</source>
        <translation>라우터들은 더 바뀌는 것이 없을 때까지 이웃과 비용 목록을 주고받습니다.</translation>
    </message>
    <message>
        <source>Change a cost, and choose Practice ▸ Practise distance vector to fill in the vectors yourself.</source>
        <translation>비용을 하나 바꾸고 연습 ▸ 거리 벡터 연습을 선택해 벡터를 직접 채워 보십시오.</translation>
    </message>
    <message>
        <source>Flooding the map</source>
        <translation>지도 플러딩</translation>
    </message>
    <message>
        <source>Each router tells all the others about its own links, until everyone holds the same map.</source>
        <translation>모두가 같은 지도를 가질 때까지 각 라우터가 다른 모든 라우터에 자기 링크를 알립니다.</translation>
    </message>
    <message>
        <source>Good news travels fast</source>
        <translation>좋은 소식은 빨리 퍼진다</translation>
    </message>
    <message>
        <source>A link that gets cheaper is known everywhere within a few rounds.</source>
        <translation>링크 비용이 내리면 몇 라운드 만에 모두가 알게 됩니다.</translation>
    </message>
    <message>
        <source>All is quiet at t = 2. A lower cost beats every old offer, so stale news cannot get in its way.</source>
        <translation>t = 2에 모두 조용해집니다. 낮아진 비용은 예전의 어떤 제안보다도 좋으니, 낡은 소식이 방해할 수 없습니다.</translation>
    </message>
    <message>
        <source>Right-click x–y and add an event that raises its cost to 60. Guess first how many rounds that will take.</source>
        <translation>x–y를 오른쪽 클릭해 비용을 60으로 올리는 이벤트를 추가하십시오. 몇 라운드가 걸릴지 먼저 짐작해 보십시오.</translation>
    </message>
    <message>
        <source>What makes a path good?</source>
        <translation>좋은 경로란?</translation>
    </message>
    <message>
        <source>A file transfer, a call and a payment take three different paths over one network.</source>
        <translation>같은 네트워크에서 파일 전송, 통화, 결제가 서로 다른 세 경로를 택합니다.</translation>
    </message>
    <message>
        <source>A network is a graph</source>
        <translation>네트워크는 그래프다</translation>
    </message>
    <message>
        <source>Routers are nodes, links are edges, and the cost of a path is the sum of its links.</source>
        <translation>라우터와 링크가 그래프를 이루고, 경로의 비용은 링크 비용의 합입니다.</translation>
    </message>
    <message>
        <source>Choose Run ▸ Graph terms. Click routers to make a path and then a cycle, and click links to make another spanning tree.</source>
        <translation>실행 ▸ 그래프 용어를 선택하십시오. 라우터를 클릭해 경로와 사이클을 만들고, 링크를 클릭해 다른 신장 트리도 만들어 보십시오.</translation>
    </message>
    <message>
        <source>Routes that swing</source>
        <translation>진동하는 경로</translation>
    </message>
    <message>
        <source>When cost follows traffic, everyone flees the busy side at once and makes the other side busy.</source>
        <translation>비용이 트래픽을 따라가면 모두가 한꺼번에 붐비는 쪽을 피해 반대쪽을 붐비게 만듭니다.</translation>
    </message>
    <message>
        <source>The loads repeat every 2 steps, for ever. This is why link costs seldom follow traffic.</source>
        <translation>부하가 2단계마다 끝없이 되풀이됩니다. 그래서 실제로는 링크 비용을 트래픽에 맞추는 일이 드뭅니다.</translation>
    </message>
    <message>
        <source>Where poison fails</source>
        <translation>포이즌 리버스의 한계</translation>
    </message>
    <message>
        <source>Poisoned reverse stops loops of two routers, but not loops of three.</source>
        <translation>포이즌 리버스는 두 라우터의 루프는 막지만 세 라우터의 루프는 막지 못합니다.</translation>
    </message>
    <message>
        <source>The count lasted until t = 30. To see every loop, a router would have to know the whole path.</source>
        <translation>세기는 t = 30까지 이어졌습니다. 모든 루프를 알아보려면 라우터가 경로 전체를 알아야 합니다.</translation>
    </message>
    <message>
        <source>x–y rises to 60, and y takes z&apos;s offer: 3 + 6 = 9. Packets for x now circle y → z → w → y.</source>
        <translation>x–y가 60으로 오르자 y는 z의 제안 3 + 6 = 9를 택합니다. 이제 x로 갈 패킷은 y → z → w → y를 맴돕니다.</translation>
    </message>
    <message>
        <source>Raise the starting cost of y–z to 10. A lap now costs more: does the count get longer or shorter?</source>
        <translation>y–z의 초기 비용을 10으로 올려 보십시오. 한 바퀴의 비용이 커지면 계수는 길어집니까, 짧아집니까?</translation>
    </message>
    <message>
        <source>Poisoned reverse</source>
        <translation>포이즌 리버스</translation>
    </message>
    <message>
        <source>Telling your next hop that you have no route stops it from routing back through you.</source>
        <translation>다음 홉에 경로가 없다고 알리면, 그 라우터가 나를 거쳐 되돌아오는 경로를 택하지 않습니다.</translation>
    </message>
    <message>
        <source>y takes 1 + 50 = 51 through z, and in turn tells z ∞.</source>
        <translation>y는 z를 거치는 1 + 50 = 51을 택하고, 이번에는 y가 z에게 ∞를 알립니다.</translation>
    </message>
    <message>
        <source>Graphs and costs</source>
        <translation>그래프와 비용</translation>
    </message>
    <message>
        <source>Link state</source>
        <translation>링크 상태</translation>
    </message>
    <message>
        <source>When links change</source>
        <translation>링크가 바뀔 때</translation>
    </message>
    <message>
        <source>In real networks</source>
        <translation>실제 네트워크에서</translation>
    </message>
    <message>
        <source>right</source>
        <translation>정답</translation>
    </message>
    <message>
        <source>incomplete</source>
        <translation>미완성</translation>
    </message>
    <message>
        <source>wrong</source>
        <translation>오답</translation>
    </message>
    <message>
        <source>unreadable</source>
        <translation>읽을 수 없음</translation>
    </message>
    <message>
        <source>This run has the steps 0 to %1.</source>
        <translation>이 실행의 단계는 0~%1입니다.</translation>
    </message>
    <message>
        <source>The answer is longer than the limit of %1 million characters.</source>
        <translation>답안이 한도인 %1백만 자보다 깁니다.</translation>
    </message>
    <message>
        <source>Nothing is filled in.</source>
        <translation>채운 칸이 없습니다.</translation>
    </message>
    <message>
        <source>All right: %1 of %1 entries.</source>
        <translation>모두 정답: %1개 중 %1개.</translation>
    </message>
    <message>
        <source>No mistake so far, but incomplete: %1 of %2 entries.</source>
        <translation>아직 오류는 없지만 미완성입니다: %2개 중 %1개.</translation>
    </message>
    <message>
        <source>Mistakes: %1. Right: %2 of %3 entries.</source>
        <translation>오류: %1개. 정답: %3개 중 %2개.</translation>
    </message>
    <message>
        <source>%1 (line %2)</source>
        <translation>%1 (%2번째 줄)</translation>
    </message>
    <message>
        <source>Marks</source>
        <translation>채점 결과</translation>
    </message>
    <message>
        <source>Answer</source>
        <translation>답안</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>결과</translation>
    </message>
    <message>
        <source>Right</source>
        <comment>the number of right entries</comment>
        <translation>정답 수</translation>
    </message>
    <message>
        <source>Out of</source>
        <translation>전체</translation>
    </message>
    <message>
        <source>Mistakes</source>
        <translation>오류 수</translation>
    </message>
    <message>
        <source>First mistake</source>
        <translation>첫 오류</translation>
    </message>
    <message>
        <source>Likely cause</source>
        <translation>추정 원인</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>세부 내용</translation>
    </message>
    <message>
        <source>An entry could not be read</source>
        <translation>읽을 수 없는 항목이 있음</translation>
    </message>
    <message>
        <source>Something was left out</source>
        <translation>빠뜨린 것이 있음</translation>
    </message>
    <message>
        <source>The run started from another router</source>
        <translation>다른 라우터에서 시작함</translation>
    </message>
    <message>
        <source>The least was not taken</source>
        <translation>최솟값을 고르지 않음</translation>
    </message>
    <message>
        <source>The link cost was used instead of the sum</source>
        <translation>합 대신 링크 비용을 씀</translation>
    </message>
    <message>
        <source>The link cost was not added</source>
        <translation>링크 비용을 더하지 않음</translation>
    </message>
    <message>
        <source>An improvement was missed</source>
        <translation>개선을 놓침</translation>
    </message>
    <message>
        <source>A dearer path replaced a cheaper one</source>
        <translation>싼 경로를 비싼 경로로 바꿈</translation>
    </message>
    <message>
        <source>A settled router was changed</source>
        <translation>확정된 라우터를 바꿈</translation>
    </message>
    <message>
        <source>A link was used that is not there</source>
        <translation>없는 링크를 씀</translation>
    </message>
    <message>
        <source>The cost of the other direction was used</source>
        <translation>반대 방향의 비용을 씀</translation>
    </message>
    <message>
        <source>The predecessor was wrong</source>
        <translation>직전 라우터가 틀림</translation>
    </message>
    <message>
        <source>The predecessor was given as the next hop</source>
        <translation>직전 라우터를 다음 홉으로 씀</translation>
    </message>
    <message>
        <source>The next hop was wrong</source>
        <translation>다음 홉이 틀림</translation>
    </message>
    <message>
        <source>This round&apos;s vector was used instead of the last one&apos;s</source>
        <translation>지난 라운드가 아닌 이번 라운드의 벡터를 씀</translation>
    </message>
    <message>
        <source>An old cost was kept</source>
        <translation>이전 비용을 그대로 둠</translation>
    </message>
    <message>
        <source>A poisoned entry was used</source>
        <translation>포이즌 처리된 항목을 씀</translation>
    </message>
    <message>
        <source>A sum went wrong</source>
        <translation>덧셈이 틀림</translation>
    </message>
    <message>
        <source>Practice needs a network with at least one link.</source>
        <translation>연습하려면 링크가 하나 이상 있는 네트워크가 필요합니다.</translation>
    </message>
    <message>
        <source>You have finished.</source>
        <translation>모두 마쳤습니다.</translation>
    </message>
    <message>
        <source>Not that one.</source>
        <translation>그 라우터가 아닙니다.</translation>
    </message>
    <message>
        <source>Look again at %1.</source>
        <translation>%1 항목을 다시 보십시오.</translation>
    </message>
    <message>
        <source>%1 entries are not right yet. Start with %2.</source>
        <translation>항목 %1개가 아직 맞지 않습니다. %2부터 보십시오.</translation>
    </message>
    <message>
        <source>You need no hint here.</source>
        <translation>여기에는 힌트가 필요 없습니다.</translation>
    </message>
    <message>
        <source>Hint</source>
        <translation>힌트</translation>
    </message>
    <message>
        <source>Hint for %1</source>
        <translation>%1 힌트</translation>
    </message>
    <message>
        <source>Right at the first try, without help: %1 of %2 entries.</source>
        <translation>도움 없이 한 번에 맞힌 항목: %2개 중 %1개.</translation>
    </message>
    <message>
        <source>Hints: %1. Answers shown: %2.</source>
        <translation>힌트: %1번. 정답 보기: %2번.</translation>
    </message>
    <message>
        <source>%1 × %2</source>
        <translation>%2: %1번</translation>
    </message>
    <message>
        <source>You made no mistakes.</source>
        <translation>틀린 것이 없습니다.</translation>
    </message>
    <message>
        <source>Forwarding table in %1: the next hop to each</source>
        <translation>%1의 포워딩 테이블: 목적지별 다음 홉</translation>
    </message>
    <message>
        <source>Last, fill in the forwarding table in %1.</source>
        <translation>마지막으로 %1의 포워딩 테이블을 채우십시오.</translation>
    </message>
    <message>
        <source>For each destination, write the neighbour to which %1 hands the packet, or - if there is no route.</source>
        <translation>목적지마다 %1에서 패킷을 넘겨줄 이웃을 쓰십시오. 경로가 없으면 -를 씁니다.</translation>
    </message>
    <message>
        <source>An improvement was missed: a neighbour of %1 now offers a cheaper way to %2.</source>
        <translation>개선을 놓쳤습니다. 이제 %1의 한 이웃을 거치면 %2까지 더 싸게 갑니다.</translation>
    </message>
    <message>
        <source>That is the old cost. %1 starts afresh from its links and its neighbours&apos; vectors, so a cost can rise.</source>
        <translation>그것은 이전 비용입니다. %1 라우터는 자기 링크와 이웃의 벡터로 새로 계산하므로 비용이 오를 수도 있습니다.</translation>
    </message>
    <message>
        <source>%1 reaches %2 through %3, so with poisoned reverse it tells %3 ∞.</source>
        <translation>%1 라우터는 %3 경유로 %2에 도달하므로, 포이즌 리버스에 따라 %3에는 ∞를 알립니다.</translation>
    </message>
    <message>
        <source>That uses the vector that %1 has in this round, which has not arrived yet. %2 can use only what was sent in the round before.</source>
        <translation>아직 도착하지 않은 %1의 이번 라운드 벡터를 썼습니다. %2 라우터는 지난 라운드에 보낸 것만 쓸 수 있습니다.</translation>
    </message>
    <message>
        <source>%1 is the cost through %2, but another neighbour offers less.</source>
        <translation>%1 값은 %2 경유 비용이지만, 더 싼 이웃이 있습니다.</translation>
    </message>
    <message>
        <source>%1 is past the maximum cost.</source>
        <translation>%1 값은 최대 비용에 걸립니다.</translation>
    </message>
    <message>
        <source>%1 is what the neighbour pays. Add the cost of the link from %2 to it.</source>
        <translation>%1 값은 이웃의 비용입니다. %2에서 그 이웃까지의 링크 비용을 더하십시오.</translation>
    </message>
    <message>
        <source>%1 is the link cost alone. Add what the neighbour pays to reach %2.</source>
        <translation>%1 값은 링크 비용뿐입니다. 그 이웃에서 %2까지의 비용을 더하십시오.</translation>
    </message>
    <message>
        <source>No neighbour of %1 offers %2. For each one, add the link cost to its last cost to %3.</source>
        <translation>%1의 어느 이웃을 거쳐도 비용이 %2일 수는 없습니다. 이웃마다 링크 비용에 그 이웃이 마지막으로 알린 %3까지의 비용을 더하십시오.</translation>
    </message>
    <message>
        <source>“%1” is not a cost.</source>
        <translation>“%1” 값은 비용이 아닙니다.</translation>
    </message>
    <message>
        <source>A router pays nothing to reach itself.</source>
        <translation>자기 자신까지의 비용은 0입니다.</translation>
    </message>
    <message>
        <source>%1 knows a way to %2, so this entry needs a cost.</source>
        <translation>%1 라우터는 %2까지의 경로를 알고 있으므로 이 항목에는 비용이 필요합니다.</translation>
    </message>
    <message>
        <source>%1 holds only what %2 last told it.</source>
        <translation>%1에는 %2에서 마지막으로 알려 온 값만 있습니다.</translation>
    </message>
    <message>
        <source>At %1, %2 = %3.</source>
        <translation>%1에서 %2 = %3입니다.</translation>
    </message>
    <message>
        <source>%1 needs no route to %2.</source>
        <translation>%1에서 %2까지는 경로가 필요 없습니다.</translation>
    </message>
    <message>
        <source>%1 has no route to %2.</source>
        <translation>%1에서 %2까지의 경로가 없습니다.</translation>
    </message>
    <message>
        <source>%1 reaches %2 at cost %3, and the next hop may be any of %4.</source>
        <translation>%1에서 %2까지의 비용은 %3이고, 다음 홉은 %4 중 어느 것이든 됩니다.</translation>
    </message>
    <message>
        <source>%1 reaches %2 at cost %3, and the next hop is %4.</source>
        <translation>%1에서 %2까지의 비용은 %3이고, 다음 홉은 %4입니다.</translation>
    </message>
    <message>
        <source>%1 can be reached, so it needs a next hop.</source>
        <translation>%1에는 도달할 수 있으므로 다음 홉이 필요합니다.</translation>
    </message>
    <message>
        <source>%1 is the predecessor, the router just before %2. The next hop is the first router after %3 on the path.</source>
        <translation>%1 라우터는 %2 바로 앞의 직전 라우터입니다. 다음 홉은 경로에서 %3 바로 다음의 라우터입니다.</translation>
    </message>
    <message>
        <source>No link leads from %1 to %2, and a next hop is always a neighbour.</source>
        <translation>%1에서 %2 쪽으로 가는 링크가 없습니다. 다음 홉은 언제나 이웃입니다.</translation>
    </message>
    <message>
        <source>The direct link from %1 to %2 is not the cheapest way to %3.</source>
        <translation>%1에서 %2 쪽으로 가는 직접 링크는 %3까지의 가장 싼 경로가 아닙니다.</translation>
    </message>
    <message>
        <source>The link from %1 to %2 does not start a least-cost path to %3.</source>
        <translation>%1에서 %2 쪽으로 가는 링크는 %3까지의 최소 비용 경로의 시작이 아닙니다.</translation>
    </message>
    <message>
        <source>The cost to %1 is missing.</source>
        <translation>%1까지의 비용이 빠졌습니다.</translation>
    </message>
    <message>
        <source>%1 is the cost of the first link alone, not the sum along the path.</source>
        <translation>%1 값은 경로 전체의 합이 아니라 첫 링크의 비용입니다.</translation>
    </message>
    <message>
        <source>%1 is not a least-cost path from %2 to %3.</source>
        <translation>%1 경로는 %2에서 %3까지의 최소 비용 경로가 아닙니다.</translation>
    </message>
    <message>
        <source>At the start N′ holds only the source, which is %1.</source>
        <translation>처음에 N′에는 출발지인 %1만 있습니다.</translation>
    </message>
    <message>
        <source>One router joins N′ in each step, but %1 are new here.</source>
        <translation>한 단계에 라우터 하나만 N′에 추가되는데, 여기서는 %1 라우터가 새로 들어 있습니다.</translation>
    </message>
    <message>
        <source>A router that has joined N′ stays in it.</source>
        <translation>N′에 추가된 라우터는 계속 N′에 남습니다.</translation>
    </message>
    <message>
        <source>Step %1, %2</source>
        <translation>%1단계, %2</translation>
    </message>
    <message>
        <source>The next hop is the neighbour that gives the minimum in the Bellman-Ford equation.</source>
        <translation>다음 홉은 벨만-포드 식에서 최솟값을 주는 이웃입니다.</translation>
    </message>
    <message>
        <source>Which neighbour gives the least term of %1?</source>
        <translation>%1에서 가장 작은 항은 어느 이웃의 것입니까?</translation>
    </message>
    <message>
        <source>%1 knows only its own links. Fill in its first vector.</source>
        <translation>%1 라우터는 자기 링크만 압니다. 첫 벡터를 채우십시오.</translation>
    </message>
    <message>
        <source>Fill in the new vector of %1.</source>
        <translation>%1의 새 벡터를 채우십시오.</translation>
    </message>
    <message>
        <source>%1: the vector of %2</source>
        <translation>%1: %2의 벡터</translation>
    </message>
    <message>
        <source>Write a cost for each destination. For ∞, write inf or nothing.</source>
        <translation>목적지마다 비용을 쓰십시오. ∞는 inf로 쓰거나 비워 둡니다.</translation>
    </message>
    <message>
        <source>A neighbour costs as much as its link, and every other router costs ∞.</source>
        <translation>이웃까지의 비용은 링크 비용이고, 나머지 라우터는 모두 ∞입니다.</translation>
    </message>
    <message>
        <source>For each neighbour, add the link cost to what it last said about %1. Take the least sum.</source>
        <translation>이웃마다 링크 비용에 그 이웃이 마지막으로 알린 %1까지의 비용을 더하십시오. 그중 가장 작은 합을 고릅니다.</translation>
    </message>
    <message>
        <source>you are this router</source>
        <translation>내가 맡은 라우터</translation>
    </message>
    <message>
        <source>a vector that has just arrived</source>
        <translation>방금 도착한 벡터</translation>
    </message>
    <message>
        <source>Neighbour</source>
        <translation>이웃</translation>
    </message>
    <message>
        <source>Link cost</source>
        <translation>링크 비용</translation>
    </message>
    <message>
        <source>What %1 has heard from its neighbours</source>
        <translation>%1 라우터가 이웃에게서 받은 값</translation>
    </message>
    <message>
        <source>before</source>
        <translation>변경 전</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>단계</translation>
    </message>
    <message>
        <source>From</source>
        <translation>출발</translation>
    </message>
    <message>
        <source>Costs to %1</source>
        <translation>%1까지의 비용</translation>
    </message>
    <message>
        <source>Run Dijkstra&apos;s algorithm from %1. In each step, write N′, and D(v), p(v) for every router v outside N′. If there is a tie, either choice is right.</source>
        <translation>%1에서 다익스트라 알고리즘을 실행하십시오. 단계마다 N′을 쓰고, N′ 밖의 모든 라우터 v에 대해 D(v), p(v)를 쓰십시오. 동률이면 어느 쪽을 골라도 맞습니다.</translation>
    </message>
    <message>
        <source>Then fill in the forwarding table in %1.</source>
        <translation>그런 다음 %1의 포워딩 테이블을 채우십시오.</translation>
    </message>
    <message>
        <source>The routers run distance vector in rounds. At t = 0 each knows only its own links. In each later round, it uses the vectors that its neighbours had in the round before.</source>
        <translation>라우터들이 라운드 단위로 거리 벡터 알고리즘을 실행합니다. t = 0에는 각자 자기 링크만 압니다. 그 뒤의 라운드에서는 이웃이 직전 라운드에 가졌던 벡터를 씁니다.</translation>
    </message>
    <message>
        <source>For each round, write every router&apos;s own vector as a row. If nothing changes any more, repeat the last table. Then fill in the forwarding table in %1.</source>
        <translation>라운드마다 각 라우터의 벡터를 한 행씩 쓰십시오. 더 바뀌는 것이 없으면 마지막 표를 반복합니다. 그런 다음 %1의 포워딩 테이블을 채우십시오.</translation>
    </message>
    <message>
        <source>The routers run distance vector in rounds, without poisoned reverse, and have converged. Write each router&apos;s cost to %1 in the first row.</source>
        <translation>라우터들이 포이즌 리버스 없이 라운드 단위로 거리 벡터 알고리즘을 실행해 수렴했습니다. 각 라우터에서 %1까지의 비용을 첫 행에 쓰십시오.</translation>
    </message>
    <message>
        <source>Then the cost of the link %1–%2 changes from %3 to %4. At t = 0 only %1 and %2 recompute. In each later round, every router uses the vectors of the round before. Fill in the other rows; if nothing changes any more, repeat the last one.</source>
        <translation>이제 링크 %1–%2의 비용이 바뀝니다(%3 → %4). t = 0에는 %1, %2만 다시 계산합니다. 그 뒤의 라운드에서는 모든 라우터가 직전 라운드의 벡터를 씁니다. 나머지 행을 채우십시오. 더 바뀌는 것이 없으면 마지막 행을 반복합니다.</translation>
    </message>
    <message>
        <source>The arrows show the routes to %1 after the change. Costs that change in a round are in bold.</source>
        <translation>화살표는 변경 후 %1까지의 경로입니다. 그 라운드에 바뀐 비용은 굵게 표시했습니다.</translation>
    </message>
    <message>
        <source>The arrows show the least-cost paths from %1. Costs that change in a round are in bold.</source>
        <translation>화살표는 %1에서 출발하는 최소 비용 경로입니다. 그 라운드에 바뀐 비용은 굵게 표시했습니다.</translation>
    </message>
    <message>
        <source>There is a tie, so other choices of equal cost are right too. Hopstep accepts them all when it marks an answer.</source>
        <translation>동률이 있으므로 비용이 같은 다른 선택도 정답입니다. Hopstep은 채점할 때 이를 모두 인정합니다.</translation>
    </message>
    <message>
        <source>each router: report my links at the start and when one changes</source>
        <translation>각 라우터: 시작할 때와 링크가 바뀔 때 자기 링크를 보고</translation>
    </message>
    <message>
        <source>the controller, on each report</source>
        <translation>컨트롤러: 보고를 받을 때마다</translation>
    </message>
    <message>
        <source>run Dijkstra from every router on the whole map</source>
        <translation>전체 지도에서 라우터마다 다익스트라 실행</translation>
    </message>
    <message>
        <source>send each router its table, if that changed</source>
        <translation>테이블이 바뀐 라우터에 새 테이블 전송</translation>
    </message>
    <message>
        <source>down</source>
        <translation>장애</translation>
    </message>
    <message>
        <source>receives reports</source>
        <translation>보고 수신</translation>
    </message>
    <message>
        <source>computes all tables</source>
        <translation>모든 테이블 계산</translation>
    </message>
    <message>
        <source>installs tables</source>
        <translation>테이블 설치</translation>
    </message>
    <message>
        <source>No router has anything to report.</source>
        <translation>보고할 것이 있는 라우터가 없습니다.</translation>
    </message>
    <message>
        <source>The controller is down.</source>
        <translation>컨트롤러가 장애 상태입니다.</translation>
    </message>
    <message>
        <source>Nobody hears the reports from %1.</source>
        <translation>%1의 보고를 아무도 받지 못합니다.</translation>
    </message>
    <message>
        <source>Reports go up to the controller from %1.</source>
        <translation>%1의 보고가 컨트롤러로 올라갑니다.</translation>
    </message>
    <message>
        <source>They travel outside the network&apos;s own links.</source>
        <translation>보고는 네트워크의 링크가 아닌 별도 채널로 갑니다.</translation>
    </message>
    <message>
        <source>The controller runs Dijkstra from every router.</source>
        <translation>컨트롤러가 라우터마다 다익스트라를 실행합니다.</translation>
    </message>
    <message>
        <source>The routers compute nothing, and still forward by the tables they had.</source>
        <translation>라우터는 아무것도 계산하지 않고 기존 테이블로 계속 포워딩합니다.</translation>
    </message>
    <message>
        <source>No table changed, so none is sent.</source>
        <translation>바뀐 테이블이 없어 아무것도 보내지 않습니다.</translation>
    </message>
    <message>
        <source>New tables come down to %1.</source>
        <translation>새 테이블이 %1에 내려옵니다.</translation>
    </message>
    <message>
        <source>Controller</source>
        <translation>컨트롤러</translation>
    </message>
    <message>
        <source>Routers</source>
        <translation>라우터</translation>
    </message>
    <message>
        <source>Messages</source>
        <translation>메시지</translation>
    </message>
    <message>
        <source>%1 has no table from the controller.</source>
        <translation>%1에는 컨트롤러에서 받은 테이블이 없습니다.</translation>
    </message>
    <message>
        <source>The controller last checked this table at %1.</source>
        <translation>컨트롤러는 %1에 이 테이블을 마지막으로 확인했습니다.</translation>
    </message>
    <message>
        <source>There is no path from %1 to %2.</source>
        <translation>%1에서 %2까지의 경로가 없습니다.</translation>
    </message>
    <message>
        <source>The controller found the path %1.</source>
        <translation>컨트롤러가 찾은 경로는 %1입니다.</translation>
    </message>
    <message>
        <source>Step %1 of %2</source>
        <translation>단계 %1/%2</translation>
    </message>
    <message>
        <source>Step %1 of %2 after change</source>
        <translation>단계 %1/%2 (변경 후)</translation>
    </message>
    <message>
        <source>N′ = {%1};  D(v) = c(%1,v) for each neighbour v, otherwise ∞</source>
        <translation>N′ = {%1};  이웃 v는 D(v) = c(%1,v), 나머지는 ∞</translation>
    </message>
    <message>
        <source>repeat</source>
        <translation>반복</translation>
    </message>
    <message>
        <source>pick w outside N′ with the least D(w)</source>
        <translation>N′ 밖에서 D(w)가 최소인 w 선택</translation>
    </message>
    <message>
        <source>add w to N′</source>
        <translation>w를 N′에 추가</translation>
    </message>
    <message>
        <source>for each neighbour v of w outside N′</source>
        <translation>N′ 밖에 있는 w의 각 이웃 v에 대해</translation>
    </message>
    <message>
        <source>until every reachable router is in N′</source>
        <translation>도달할 수 있는 모든 라우터가 N′에 들 때까지</translation>
    </message>
    <message>
        <source>changed in this step</source>
        <translation>이 단계에서 바뀜</translation>
    </message>
    <message>
        <source>Badges show D(v), p(v)</source>
        <translation>배지: D(v), p(v)</translation>
    </message>
    <message>
        <source>tied</source>
        <translation>동률</translation>
    </message>
    <message>
        <source>%1, so p(%2) = %3.</source>
        <translation>%1, 따라서 p(%2) = %3.</translation>
    </message>
    <message>
        <source>%1, no change.</source>
        <translation>%1, 변화 없음.</translation>
    </message>
    <message>
        <source>It tied with %1.</source>
        <translation>%1 라우터와 동률이었습니다.</translation>
    </message>
    <message>
        <source>It tied with %1; click one of them to take it instead.</source>
        <translation>동률인 %1 중 하나를 클릭하면 대신 선택합니다.</translation>
    </message>
    <message>
        <source>It tied with %1; click %1 to take that one instead.</source>
        <translation>동률인 %1 라우터를 클릭하면 대신 선택합니다.</translation>
    </message>
    <message>
        <source>Start with N′ = {%1}. Each neighbour of %1 gets the cost of its link, the others ∞.</source>
        <translation>N′ = {%1}에서 시작합니다. %1의 이웃은 링크 비용을, 나머지는 ∞를 갖습니다.</translation>
    </message>
    <message>
        <source>The least D outside N′ is D(%1) = %2.</source>
        <translation>N′ 밖에서 가장 작은 D는 D(%1) = %2입니다.</translation>
    </message>
    <message>
        <source>%1 joins N′. Its cost, %2, is now final.</source>
        <translation>%1 라우터를 N′에 추가합니다. 비용은 %2이며 이제 확정입니다.</translation>
    </message>
    <message>
        <source>The way to %1 through %2 is cheaper.</source>
        <translation>%1까지는 %2 경유가 더 쌉니다.</translation>
    </message>
    <message>
        <source>The way to %1 through %2 is no cheaper.</source>
        <translation>%1까지는 %2 경유가 더 싸지 않습니다.</translation>
    </message>
    <message>
        <source>%1 joins N′ with D(%1) = %2.</source>
        <translation>D(%1) = %2인 %1 라우터를 N′에 추가합니다.</translation>
    </message>
    <message>
        <source>%1 has no neighbour outside N′, so nothing is updated.</source>
        <translation>%1의 이웃이 N′ 밖에 없어 갱신할 것이 없습니다.</translation>
    </message>
    <message>
        <source>Every router is in N′, so the tree and the forwarding table are final.</source>
        <translation>모든 라우터가 N′에 있으므로 트리와 포워딩 테이블이 확정되었습니다.</translation>
    </message>
    <message>
        <source>The run ends here. There is no path to %1.</source>
        <translation>실행은 여기서 끝납니다. %1까지는 경로가 없습니다.</translation>
    </message>
    <message>
        <source>Which router joins N′ next, and which estimates change?</source>
        <translation>다음에는 어느 라우터가 N′에 추가되고, 어느 추정값이 바뀝니까?</translation>
    </message>
    <message>
        <source>Dijkstra from %1 finds the path %2.</source>
        <translation>%1에서 다익스트라로 찾은 경로는 %2입니다.</translation>
    </message>
    <message>
        <source>D(%1) = ∞ at step %2: no router in N′ has a link to %1.</source>
        <translation>%2단계에서 D(%1) = ∞입니다. N′의 어느 라우터에도 %1 쪽 링크가 없습니다.</translation>
    </message>
    <message>
        <source>The direct link from %1, known since step 0.</source>
        <translation>0단계부터 알고 있던 %1의 직접 링크입니다.</translation>
    </message>
    <message>
        <source>Set in step %1, when %2 joined N′.</source>
        <translation>%1단계에서 %2 라우터가 N′에 추가될 때 정해졌습니다.</translation>
    </message>
    <message>
        <source>In step %1: %2</source>
        <translation>%1단계: %2</translation>
    </message>
    <message>
        <source>no route</source>
        <translation>경로 없음</translation>
    </message>
    <message>
        <source>Steps: D(v), p(v) for each router v</source>
        <translation>단계: 각 라우터 v의 D(v), p(v)</translation>
    </message>
    <message>
        <source>Scanned</source>
        <translation>순차 탐색</translation>
    </message>
    <message>
        <source>Heap comparisons</source>
        <translation>힙 비교</translation>
    </message>
    <message>
        <source>not final</source>
        <translation>미확정</translation>
    </message>
    <message>
        <source>at the start, and when one of my links changes</source>
        <translation>시작할 때와 내 링크가 바뀔 때</translation>
    </message>
    <message>
        <source>advertise my links on every link, with the next sequence number</source>
        <translation>다음 순서 번호로 내 링크를 모든 링크에 광고</translation>
    </message>
    <message>
        <source>when an advertisement arrives</source>
        <translation>광고가 도착하면</translation>
    </message>
    <message>
        <source>if it is newer than mine, store it and pass it on over the other links</source>
        <translation>내 것보다 새로우면 저장하고 나머지 링크로 전달</translation>
    </message>
    <message>
        <source>otherwise drop it</source>
        <translation>아니면 폐기</translation>
    </message>
    <message>
        <source>whenever my database changes, run Dijkstra on it</source>
        <translation>데이터베이스가 바뀔 때마다 다익스트라 실행</translation>
    </message>
    <message>
        <source>no links</source>
        <translation>링크 없음</translation>
    </message>
    <message>
        <source>%1 via %2</source>
        <translation>%1, %2 경유</translation>
    </message>
    <message>
        <source>The map in %1&apos;s database</source>
        <translation>%1의 데이터베이스에 있는 지도</translation>
    </message>
    <message>
        <source>%1&apos;s tree</source>
        <translation>%1의 트리</translation>
    </message>
    <message>
        <source>not known</source>
        <translation>모름</translation>
    </message>
    <message>
        <source>stale</source>
        <translation>낡음</translation>
    </message>
    <message>
        <source>origin</source>
        <translation>발신</translation>
    </message>
    <message>
        <source>%1&apos;s advertisement, number %2</source>
        <translation>%1의 광고, %2번</translation>
    </message>
    <message>
        <source>has stored it</source>
        <translation>저장함</translation>
    </message>
    <message>
        <source>came this way</source>
        <translation>지나온 길</translation>
    </message>
    <message>
        <source>dropped</source>
        <translation>폐기</translation>
    </message>
    <message>
        <source>%1 advertises %2.</source>
        <translation>%1의 광고 내용은 %2입니다.</translation>
    </message>
    <message>
        <source>%1&apos;s advertisement is new to %2.</source>
        <translation>%1의 광고가 %2에 처음 도착합니다.</translation>
    </message>
    <message>
        <source>Duplicates dropped in this step: %1.</source>
        <translation>이 단계에서 폐기한 중복: %1개.</translation>
    </message>
    <message>
        <source>Messages that have carried it so far: %1.</source>
        <translation>지금까지 이 광고를 나른 메시지: %1개.</translation>
    </message>
    <message>
        <source>Messages sent: %1 now, %2 in all.</source>
        <translation>보낸 메시지: 이번에 %1개, 모두 %2개.</translation>
    </message>
    <message>
        <source>%1 holds the newest advertisement of %2 of the %3 routers.</source>
        <translation>%1에는 라우터 %3개 중 %2개의 최신 광고가 있습니다.</translation>
    </message>
    <message>
        <source>Each router advertises its own links to its neighbours.</source>
        <translation>각 라우터가 자기 링크를 이웃에게 광고합니다.</translation>
    </message>
    <message>
        <source>No router has news, so nothing is sent.</source>
        <translation>새 소식이 있는 라우터가 없어 아무것도 보내지 않습니다.</translation>
    </message>
    <message>
        <source>New advertisements leave %1.</source>
        <translation>%1에서 새 광고를 보냅니다.</translation>
    </message>
    <message>
        <source>Advertisements arrive: %1 new and stored, %2 dropped as duplicates.</source>
        <translation>광고가 도착합니다. 새 광고 %1개는 저장하고 중복 %2개는 폐기합니다.</translation>
    </message>
    <message>
        <source>No advertisement from %1 has reached %2.</source>
        <translation>%1의 광고가 아직 %2에 도착하지 않았습니다.</translation>
    </message>
    <message>
        <source>%1 made advertisement number %2 at %3: %4.</source>
        <translation>%1에서 %3에 만든 %2번 광고입니다: %4.</translation>
    </message>
    <message>
        <source>%1 got it from %2, which sent it at %3.</source>
        <translation>%2에서 %3에 보낸 것을 %1에서 받았습니다.</translation>
    </message>
    <message>
        <source>It is stale: a newer one exists.</source>
        <translation>낡은 광고입니다. 더 새로운 것이 있습니다.</translation>
    </message>
    <message>
        <source>The map in %1&apos;s database has no path to %2.</source>
        <translation>%1의 데이터베이스에 있는 지도에는 %2까지의 경로가 없습니다.</translation>
    </message>
    <message>
        <source>Dijkstra on %1&apos;s own map finds %2.</source>
        <translation>%1의 지도에서 다익스트라로 찾은 경로는 %2입니다.</translation>
    </message>
    <message>
        <source>These costs were advertised by %1.</source>
        <translation>이 비용은 %1에서 광고한 것입니다.</translation>
    </message>
    <message>
        <source>Stored</source>
        <translation>저장</translation>
    </message>
    <message>
        <source>Duplicates</source>
        <translation>중복</translation>
    </message>
    <message>
        <source>Sent</source>
        <translation>전송</translation>
    </message>
    <message>
        <source>Sent in all</source>
        <translation>누적 전송</translation>
    </message>
    <message>
        <source>Database in %1</source>
        <translation>%1의 데이터베이스</translation>
    </message>
    <message>
        <source>Origin</source>
        <translation>발신</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>번호</translation>
    </message>
    <message>
        <source>Its links and costs</source>
        <translation>링크와 비용</translation>
    </message>
    <message>
        <source>Came from</source>
        <translation>받은 곳</translation>
    </message>
    <message>
        <source>%1, stale</source>
        <translation>%1, 낡음</translation>
    </message>
    <message>
        <source>its own</source>
        <translation>자신</translation>
    </message>
    <message>
        <source>route every demand by the drawn costs, and add up the loads</source>
        <translation>기본 비용으로 모든 수요를 라우팅하고 부하 합산</translation>
    </message>
    <message>
        <source>cost = %1 × drawn cost + smoothed load</source>
        <translation>비용 = %1 × 기본 비용 + 평활화한 부하</translation>
    </message>
    <message>
        <source>cost = %1 × drawn cost + last step&apos;s load</source>
        <translation>비용 = %1 × 기본 비용 + 직전 단계의 부하</translation>
    </message>
    <message>
        <source>the next router in turn recomputes its table</source>
        <translation>차례가 된 라우터가 테이블 재계산</translation>
    </message>
    <message>
        <source>every router recomputes its table</source>
        <translation>모든 라우터가 테이블 재계산</translation>
    </message>
    <message>
        <source>route every demand, and add up the loads</source>
        <translation>모든 수요를 라우팅하고 부하 합산</translation>
    </message>
    <message>
        <source>until the loads repeat</source>
        <translation>부하가 반복될 때까지</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%2에 %1</translation>
    </message>
    <message>
        <source>sends %1</source>
        <translation>%1 전송</translation>
    </message>
    <message>
        <source>load, by width and number</source>
        <translation>부하(굵기와 숫자)</translation>
    </message>
    <message>
        <source>receives traffic</source>
        <translation>트래픽 수신</translation>
    </message>
    <message>
        <source>There is no traffic yet.</source>
        <translation>아직 트래픽이 없습니다.</translation>
    </message>
    <message>
        <source>Add a demand: an amount that one router sends to another.</source>
        <translation>한 라우터가 다른 라우터로 보내는 양인 트래픽 수요를 추가하십시오.</translation>
    </message>
    <message>
        <source>%1 on %2</source>
        <translation>%1 전송: %2</translation>
    </message>
    <message>
        <source>The loads have not repeated by the step limit, t = %1.</source>
        <translation>단계 한도인 t = %1까지 부하가 반복되지 않았습니다.</translation>
    </message>
    <message>
        <source>The loads repeat with period 1: the traffic is steady.</source>
        <translation>부하가 주기 1로 반복됩니다. 트래픽이 안정되었습니다.</translation>
    </message>
    <message>
        <source>The loads repeat with period %1: the traffic swings for ever.</source>
        <translation>부하가 %1단계 주기로 반복됩니다. 트래픽이 끝없이 진동합니다.</translation>
    </message>
    <message>
        <source>Each demand takes its least-cost path by the drawn costs.</source>
        <translation>각 수요는 기본 비용에 따른 최소 비용 경로를 택합니다.</translation>
    </message>
    <message>
        <source>It is %1&apos;s turn to route by the loads. Demands that change path: %2.</source>
        <translation>%1 라우터가 부하에 따라 라우팅할 차례입니다. 경로가 바뀌는 수요: %2개.</translation>
    </message>
    <message>
        <source>Loads</source>
        <translation>부하</translation>
    </message>
    <message>
        <source>Load: no period</source>
        <translation>부하: 주기 없음</translation>
    </message>
    <message>
        <source>Load: steady</source>
        <translation>부하: 안정</translation>
    </message>
    <message>
        <source>Load: period %1</source>
        <translation>부하: 주기 %1</translation>
    </message>
    <message>
        <source>load</source>
        <translation>부하</translation>
    </message>
    <message>
        <source>The load on %1 is %2.</source>
        <translation>%1의 부하는 %2입니다.</translation>
    </message>
    <message>
        <source>No demand crosses it in this step.</source>
        <translation>이 단계에는 이 링크를 지나는 수요가 없습니다.</translation>
    </message>
    <message>
        <source>At %1 the cheapest path was %2.</source>
        <translation>%1에 가장 싼 경로는 %2입니다.</translation>
    </message>
    <message>
        <source>These costs follow the loads at %1.</source>
        <translation>이 비용은 %1의 부하를 따릅니다.</translation>
    </message>
    <message>
        <source>Estimated cost from %1</source>
        <translation>%1에서의 추정 비용</translation>
    </message>
    <message>
        <source>Estimated cost to %1</source>
        <translation>%1까지의 추정 비용</translation>
    </message>
    <message>
        <source>true cost</source>
        <translation>실제 비용</translation>
    </message>
    <message>
        <source>Estimated cost from %1 to %2</source>
        <translation>%1에서 %2까지의 추정 비용</translation>
    </message>
    <message>
        <source>at each router x:  D%1(y) = c(x,y) for each neighbour y, otherwise ∞</source>
        <translation>각 라우터 x:  이웃 y는 D%1(y) = c(x,y), 나머지는 ∞</translation>
    </message>
    <message>
        <source>send D%1 to every neighbour</source>
        <translation>모든 이웃에게 D%1 전송</translation>
    </message>
    <message>
        <source>forever</source>
        <translation>무한 반복</translation>
    </message>
    <message>
        <source>wait for a neighbour&apos;s vector or a change of link cost</source>
        <translation>이웃의 벡터나 링크 비용 변경을 대기</translation>
    </message>
    <message>
        <source>for each y:  D%1(y) = min%2{ c(x,v) + D%2(y) }</source>
        <translation>각 y에 대해:  D%1(y) = min%2{ c(x,v) + D%2(y) }</translation>
    </message>
    <message>
        <source>if D%1 changed, send it to every neighbour</source>
        <translation>D%1 값이 바뀌었으면 모든 이웃에게 전송</translation>
    </message>
    <message>
        <source>but tell the next hop for y that D%1(y) = ∞</source>
        <translation>단, y로 가는 다음 홉에는 D%1(y) = ∞로 알림</translation>
    </message>
    <message>
        <source>but leave y out for the next hop for y</source>
        <translation>단, y로 가는 다음 홉에는 y를 빼고 알림</translation>
    </message>
    <message>
        <source>a vector: click it to deliver it next</source>
        <translation>벡터: 클릭하면 다음에 전달</translation>
    </message>
    <message>
        <source>lost</source>
        <translation>손실</translation>
    </message>
    <message>
        <source>%1 = ∞, because %2 has no live link.</source>
        <translation>%2에 살아 있는 링크가 없으므로 %1 = ∞입니다.</translation>
    </message>
    <message>
        <source>%1, which reaches the maximum cost of %2 and so counts as ∞</source>
        <translation>%1, 최대 비용 %2 이상이므로 ∞</translation>
    </message>
    <message>
        <source>%1 = %2 is part of the scrambled start. It stands until %3 next hears from a neighbour.</source>
        <translation>%1 = %2 값은 무작위 초깃값입니다. %3 라우터가 이웃의 벡터를 받을 때까지 유지됩니다.</translation>
    </message>
    <message>
        <source>%1, via %2</source>
        <translation>%1, %2 경유</translation>
    </message>
    <message>
        <source>%1 = ∞: %2 has no vector from %3.</source>
        <translation>%1 = ∞: %2에는 %3에서 받은 벡터가 없습니다.</translation>
    </message>
    <message>
        <source>%1 = %2 came to %3 in the vector that %4 sent at %5.</source>
        <translation>%1 = %2 값은 %4에서 %5에 보낸 벡터로 %3에 전달되었습니다.</translation>
    </message>
    <message>
        <source>%1 = %2 is poisoned: %4 routes there through %3, and so told it ∞ at %5.</source>
        <translation>%1 = %2 값은 포이즌 처리된 것입니다. %4의 경로가 %3 경유여서 %5에 ∞를 알렸습니다.</translation>
    </message>
    <message>
        <source>%1 = %2 is a lie that %4 told %3 at %5.</source>
        <translation>%1 = %2 값은 %4 라우터가 %5에 %3에게 한 거짓말입니다.</translation>
    </message>
    <message>
        <source>%1 = %2 has expired: %3 last heard it from %4 at %5.</source>
        <translation>%1 = %2 값은 만료된 것입니다. %3 라우터가 %4에게서 마지막으로 들은 때는 %5입니다.</translation>
    </message>
    <message>
        <source>%1 = %2 is stale: %4 now leaves it out (split horizon), and last told %3 at %5.</source>
        <translation>%1 = %2 값은 낡은 것입니다. %4 라우터는 이제 이 항목을 빼며(스플릿 호라이즌), %3에 마지막으로 알린 때는 %5입니다.</translation>
    </message>
    <message>
        <source>%1 = %2: %4 routes there through %3, and so leaves it out (split horizon; see %5).</source>
        <translation>%1 = %2: %4의 경로가 %3 경유여서 이 항목을 뺍니다(스플릿 호라이즌, %5 참고).</translation>
    </message>
    <message>
        <source>%1 = 0: a router reaches itself at no cost.</source>
        <translation>%1 = 0: 자기 자신까지는 비용이 들지 않습니다.</translation>
    </message>
    <message>
        <source>The true cost is %1.</source>
        <translation>실제 비용은 %1입니다.</translation>
    </message>
    <message>
        <source>%1&apos;s vector is lost on its way to %2.</source>
        <translation>%1의 벡터가 %2에 가는 도중 손실됩니다.</translation>
    </message>
    <message>
        <source>%1&apos;s vector arrives at %2.</source>
        <translation>%1의 벡터가 %2에 도착합니다.</translation>
    </message>
    <message>
        <source>Nothing arrives.</source>
        <translation>도착하는 것이 없습니다.</translation>
    </message>
    <message>
        <source>Of %1 vectors, %2 lost.</source>
        <translation>벡터 %1개 중 %2개가 손실됩니다.</translation>
    </message>
    <message>
        <source>%1 vectors arrive.</source>
        <translation>벡터 %1개가 도착합니다.</translation>
    </message>
    <message>
        <source>It is time for the periodic update, so every router sends its vector.</source>
        <translation>주기적 갱신 시점이어서 모든 라우터가 벡터를 보냅니다.</translation>
    </message>
    <message>
        <source>%1 has news and sends its vector.</source>
        <translation>%1에 새 소식이 있어 벡터를 보냅니다.</translation>
    </message>
    <message>
        <source>%1 have news and send their vectors.</source>
        <translation>%1에 새 소식이 있어 각자 벡터를 보냅니다.</translation>
    </message>
    <message>
        <source>Each router sends its vector to every neighbour.</source>
        <translation>각 라우터가 모든 이웃에게 벡터를 보냅니다.</translation>
    </message>
    <message>
        <source>Each router starts from a wrong vector.</source>
        <translation>각 라우터가 잘못된 벡터에서 시작합니다.</translation>
    </message>
    <message>
        <source>Each router knows only its own links.</source>
        <translation>각 라우터는 자기 링크만 압니다.</translation>
    </message>
    <message>
        <source>A router stores each vector in the sender&apos;s row.</source>
        <translation>라우터는 받은 벡터를 보낸 이웃의 행에 저장합니다.</translation>
    </message>
    <message>
        <source>The routers apply the Bellman-Ford equation. Entries that change: %1.</source>
        <translation>라우터들이 벨만-포드 식을 적용합니다. 바뀌는 항목: %1개.</translation>
    </message>
    <message>
        <source>What will each router&apos;s vector be at %1?</source>
        <translation>%1에 각 라우터의 벡터는 어떻게 됩니까?</translation>
    </message>
    <message>
        <source>Entries changed</source>
        <translation>바뀐 항목</translation>
    </message>
    <message>
        <source>Each router&apos;s own vector</source>
        <translation>각 라우터의 벡터</translation>
    </message>
    <message>
        <source>Tables over time</source>
        <translation>시간에 따른 테이블</translation>
    </message>
    <message>
        <source>change, t = 0</source>
        <translation>변경, t = 0</translation>
    </message>
    <message>
        <source>Entries carried</source>
        <translation>전달한 항목</translation>
    </message>
    <message>
        <source>Steps to converge</source>
        <translation>수렴까지의 단계</translation>
    </message>
    <message>
        <source>Steps with a loop</source>
        <translation>루프가 있는 단계</translation>
    </message>
    <message>
        <source>Pairs captured by a liar</source>
        <translation>거짓말에 가로채인 쌍</translation>
    </message>
    <message>
        <source>Whole run</source>
        <translation>전체 실행</translation>
    </message>
    <message>
        <source>Information</source>
        <translation>정보</translation>
    </message>
    <message>
        <source>Routes</source>
        <translation>경로</translation>
    </message>
    <message>
        <source>global</source>
        <translation>전역</translation>
    </message>
    <message>
        <source>decentralised</source>
        <translation>분산</translation>
    </message>
    <message>
        <source>dynamic</source>
        <translation>동적</translation>
    </message>
    <message>
        <source>%1, not converged</source>
        <translation>%1, 수렴 안 함</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1/%2</translation>
    </message>
    <message>
        <source>Algorithms compared</source>
        <translation>알고리즘 비교</translation>
    </message>
    <message>
        <source>G is connected.</source>
        <translation>G는 연결 그래프입니다.</translation>
    </message>
    <message>
        <source>It has no cycle, so it is a tree.</source>
        <translation>사이클이 없으므로 트리입니다.</translation>
    </message>
    <message>
        <source>It has a cycle, so it is not a tree.</source>
        <translation>사이클이 있으므로 트리가 아닙니다.</translation>
    </message>
    <message>
        <source>G is not connected: it has %1 components.</source>
        <translation>G는 연결 그래프가 아닙니다. 연결 요소가 %1개입니다.</translation>
    </message>
    <message>
        <source>Click routers in order.</source>
        <translation>라우터를 차례로 클릭하십시오.</translation>
    </message>
    <message>
        <source>You will see whether they make a walk, a path or a cycle, and what it costs.</source>
        <translation>보행, 경로, 사이클 중 무엇이 되는지와 그 비용을 보여 줍니다.</translation>
    </message>
    <message>
        <source>%1 is not a walk.</source>
        <translation>%1: 보행이 아닙니다.</translation>
    </message>
    <message>
        <source>No link leads from %1 to %2, so c(%1,%2) = ∞.</source>
        <translation>%1에서 %2 쪽으로 가는 링크가 없으므로 c(%1,%2) = ∞입니다.</translation>
    </message>
    <message>
        <source>%1 is a path: no router comes twice.</source>
        <translation>%1: 경로입니다. 두 번 나오는 라우터가 없습니다.</translation>
    </message>
    <message>
        <source>%1 is a cycle: it returns to its start and repeats nothing else.</source>
        <translation>%1: 사이클입니다. 시작점으로 돌아오며 그 밖에는 반복이 없습니다.</translation>
    </message>
    <message>
        <source>%1 is a closed walk but no cycle: it repeats a link or a router on the way.</source>
        <translation>%1: 닫힌 보행이지만 사이클은 아닙니다. 도중에 링크나 라우터가 반복됩니다.</translation>
    </message>
    <message>
        <source>%1 is a walk but no path: a router comes twice.</source>
        <translation>%1: 보행이지만 경로는 아닙니다. 두 번 나오는 라우터가 있습니다.</translation>
    </message>
    <message>
        <source>Click links to select them.</source>
        <translation>링크를 클릭해 선택하십시오.</translation>
    </message>
    <message>
        <source>You will see whether they form a tree or a spanning tree.</source>
        <translation>트리나 신장 트리가 되는지 보여 줍니다.</translation>
    </message>
    <message>
        <source>The selected links hold a cycle, so they are not a tree.</source>
        <translation>선택한 링크에 사이클이 있으므로 트리가 아닙니다.</translation>
    </message>
    <message>
        <source>The selected links have no cycle but are in pieces: a forest, not a tree.</source>
        <translation>선택한 링크는 사이클이 없지만 여러 조각입니다. 트리가 아니라 포레스트입니다.</translation>
    </message>
    <message>
        <source>The selected links form a tree, but it does not span every router.</source>
        <translation>선택한 링크는 트리이지만 모든 라우터를 잇지는 않습니다.</translation>
    </message>
    <message>
        <source>The selected links form a spanning tree: they join all routers without a cycle.</source>
        <translation>선택한 링크는 신장 트리입니다. 모든 라우터를 사이클 없이 잇습니다.</translation>
    </message>
    <message>
        <source>your walk</source>
        <translation>내 보행</translation>
    </message>
    <message>
        <source>selected link</source>
        <translation>선택한 링크</translation>
    </message>
    <message>
        <source>Dijkstra, plain scan</source>
        <translation>다익스트라, 순차 탐색</translation>
    </message>
    <message>
        <source>routers examined</source>
        <translation>살펴본 라우터 수</translation>
    </message>
    <message>
        <source>Dijkstra, heap</source>
        <translation>다익스트라, 힙</translation>
    </message>
    <message>
        <source>comparisons</source>
        <translation>비교 횟수</translation>
    </message>
    <message>
        <source>Flooding</source>
        <translation>플러딩</translation>
    </message>
    <message>
        <source>messages</source>
        <translation>메시지 수</translation>
    </message>
    <message>
        <source>lies: %1</source>
        <translation>거짓말: %1</translation>
    </message>
    <message>
        <source>%1 (true: %2)</source>
        <translation>%1 (실제: %2)</translation>
    </message>
    <message>
        <source>%1: captured</source>
        <translation>%1: 가로채임</translation>
    </message>
    <message>
        <source>destination</source>
        <translation>목적지</translation>
    </message>
    <message>
        <source>Routes from %1</source>
        <translation>%1에서 출발하는 경로</translation>
    </message>
    <message>
        <source>Routes to %1</source>
        <translation>%1까지의 경로</translation>
    </message>
    <message>
        <source>next hop</source>
        <translation>다음 홉</translation>
    </message>
    <message>
        <source>loop</source>
        <translation>루프</translation>
    </message>
    <message>
        <source>loop towards %1</source>
        <translation>%1 방향 루프</translation>
    </message>
    <message>
        <source>How far %1&apos;s state has spread</source>
        <translation>%1의 상태가 퍼진 범위</translation>
    </message>
    <message>
        <source>can know it</source>
        <translation>알 수 있음</translation>
    </message>
    <message>
        <source>reached in this step</source>
        <translation>이 단계에 도달</translation>
    </message>
    <message>
        <source>Step forward to reveal the answer.</source>
        <translation>다음 단계로 넘기면 답이 나옵니다.</translation>
    </message>
    <message>
        <source>What will happen at %1?</source>
        <translation>%1에는 어떤 일이 일어납니까?</translation>
    </message>
    <message>
        <source>Messages: %1</source>
        <translation>메시지: %1개</translation>
    </message>
    <message>
        <source>The network is quiet, but it believes a lie.</source>
        <translation>네트워크는 안정되었지만 거짓말을 믿고 있습니다.</translation>
    </message>
    <message>
        <source>The controller is down, so the tables stay as they were, and some are wrong.</source>
        <translation>컨트롤러 장애로 테이블이 그대로 남아 있으며, 일부는 틀립니다.</translation>
    </message>
    <message>
        <source>The network is quiet, but wrong: packets go round a loop.</source>
        <translation>네트워크는 안정되었지만 틀렸습니다. 패킷이 루프를 돕니다.</translation>
    </message>
    <message>
        <source>The network is quiet, but wrong: no periodic update repeats the lost vectors.</source>
        <translation>네트워크는 안정되었지만 틀렸습니다. 손실된 벡터를 다시 보낼 주기적 갱신이 없습니다.</translation>
    </message>
    <message>
        <source>The network is quiet, but paths that cost %1 or more count as ∞.</source>
        <translation>네트워크는 안정되었지만 비용이 %1 이상인 경로는 ∞로 봅니다.</translation>
    </message>
    <message>
        <source>The network is quiet, but some tables are wrong.</source>
        <translation>네트워크는 안정되었지만 일부 테이블이 틀립니다.</translation>
    </message>
    <message>
        <source>Traffic</source>
        <translation>트래픽</translation>
    </message>
    <message>
        <source>Dijkstra</source>
        <translation>다익스트라</translation>
    </message>
    <message>
        <source>Hop count</source>
        <translation>홉 수</translation>
    </message>
    <message>
        <source>Bandwidth</source>
        <translation>대역폭</translation>
    </message>
    <message>
        <source>Delay</source>
        <translation>지연</translation>
    </message>
    <message>
        <source>Map distance</source>
        <translation>지도상 거리</translation>
    </message>
    <message>
        <source>Typed cost</source>
        <translation>입력한 비용</translation>
    </message>
    <message>
        <source>t = %1 after change</source>
        <translation>t = %1 (변경 후)</translation>
    </message>
    <message>
        <source>t = %1 after change %2</source>
        <translation>t = %1 (%2차 변경 후)</translation>
    </message>
    <message>
        <source>%1 becomes %2</source>
        <translation>%1 비용 %2</translation>
    </message>
    <message>
        <source>%1 fails</source>
        <translation>%1 장애</translation>
    </message>
    <message>
        <source>%1 returns</source>
        <translation>%1 복구</translation>
    </message>
    <message>
        <source>%1 restarts</source>
        <translation>%1 재시작</translation>
    </message>
    <message>
        <source>%1 claims %2</source>
        <translation>%1 거짓 비용 %2</translation>
    </message>
    <message>
        <source>controller fails</source>
        <translation>컨트롤러 장애</translation>
    </message>
    <message>
        <source>controller returns</source>
        <translation>컨트롤러 복구</translation>
    </message>
    <message>
        <source>The cost from %1 to %2 changes from %3 to %4.</source>
        <translation>%1에서 %2 쪽으로 가는 비용이 바뀝니다(%3 → %4).</translation>
    </message>
    <message>
        <source>The cost of link %1–%2 changes from %3 to %4.</source>
        <translation>링크 %1–%2의 비용이 바뀝니다(%3 → %4).</translation>
    </message>
    <message>
        <source>Link %1–%2 fails.</source>
        <translation>%1–%2 링크가 끊깁니다.</translation>
    </message>
    <message>
        <source>Link %1–%2 returns.</source>
        <translation>%1–%2 링크가 복구됩니다.</translation>
    </message>
    <message>
        <source>Router %1 stops.</source>
        <translation>%1 라우터가 멈춥니다.</translation>
    </message>
    <message>
        <source>Router %1 restarts, knowing only its links.</source>
        <translation>%1 라우터가 자기 링크만 아는 상태로 재시작합니다.</translation>
    </message>
    <message>
        <source>%1 starts to lie: it claims a path of cost %2 to every router.</source>
        <translation>%1 라우터가 거짓말을 시작합니다. 모든 라우터까지 비용 %2의 경로가 있다고 주장합니다.</translation>
    </message>
    <message>
        <source>%1 starts to lie: it claims that each of its links costs %2.</source>
        <translation>%1 라우터가 거짓말을 시작합니다. 자기 링크가 모두 비용 %2의 링크라고 주장합니다.</translation>
    </message>
    <message>
        <source>%1 tells the truth again.</source>
        <translation>%1 라우터가 다시 사실을 말합니다.</translation>
    </message>
    <message>
        <source>The controller fails.</source>
        <translation>컨트롤러에 장애가 납니다.</translation>
    </message>
    <message>
        <source>The controller returns.</source>
        <translation>컨트롤러가 복구됩니다.</translation>
    </message>
    <message>
        <source>%1 and %2 each route to %3 through the other: a loop.</source>
        <translation>%1, %2 두 라우터가 %3까지 서로를 거쳐 갑니다. 루프입니다.</translation>
    </message>
    <message>
        <source>Packets for %1 go round %2: a loop.</source>
        <translation>목적지가 %1인 패킷이 %2 순으로 맴돕니다. 루프입니다.</translation>
    </message>
    <message>
        <source>At t = 0 only %1 knows its own state.</source>
        <translation>t = 0에는 %1만 자기 상태를 압니다.</translation>
    </message>
    <message>
        <source>By now %1&apos;s state at t = 0 can have reached every router that it ever will.</source>
        <translation>이제 t = 0일 때의 %1의 상태는 닿을 수 있는 모든 라우터에 닿았을 수 있습니다.</translation>
    </message>
    <message>
        <source>At t = %1, %2&apos;s state at t = 0 can have reached %3.</source>
        <translation>t = %1에는 t = 0일 때의 %2의 상태가 %3까지 닿았을 수 있습니다.</translation>
    </message>
    <message>
        <source>Not converged: the run stops at the step limit, t = %1.</source>
        <translation>수렴하지 않았습니다. 단계 한도인 t = %1에서 멈춥니다.</translation>
    </message>
    <message>
        <source>A higher step limit lets it go on.</source>
        <translation>단계 한도를 높이면 계속됩니다.</translation>
    </message>
    <message>
        <source>Not converged: counting to infinity, stopped at the step limit, t = %1.</source>
        <translation>수렴하지 않았습니다. 무한 계수 중이며 단계 한도인 t = %1에서 멈췄습니다.</translation>
    </message>
    <message>
        <source>Still counting: %1. A maximum cost would end it.</source>
        <translation>아직 계수 중: %1. 최대 비용을 정하면 끝납니다.</translation>
    </message>
    <message>
        <source>The routers go on forwarding by the tables they have, which are right for now.</source>
        <translation>라우터는 기존 테이블로 계속 포워딩하며, 아직은 테이블이 맞습니다.</translation>
    </message>
    <message>
        <source>Converged: every router has its least costs.</source>
        <translation>수렴했습니다. 모든 라우터가 최소 비용을 압니다.</translation>
    </message>
    <message>
        <source>Pairs captured: %1 of %2 (%3%).</source>
        <translation>가로채인 쌍: %2개 중 %1개(%3%).</translation>
    </message>
    <message>
        <source>Traffic is lost from %1.</source>
        <translation>%1에서 보낸 트래픽이 손실됩니다.</translation>
    </message>
    <message>
        <source>Pairs whose packets are lost at a dead link: %1 of %2.</source>
        <translation>끊긴 링크에서 패킷이 손실되는 쌍: %2개 중 %1개.</translation>
    </message>
    <message>
        <source>Not the least cost: %1.</source>
        <translation>최소 비용이 아닌 항목: %1.</translation>
    </message>
    <message>
        <source>link down</source>
        <translation>링크 장애</translation>
    </message>
    <message>
        <source>black hole</source>
        <translation>블랙홀</translation>
    </message>
    <message>
        <source>delivered</source>
        <translation>전달됨</translation>
    </message>
    <message>
        <source>%1 looks up %2 in its forwarding table and sends the packet to %3.</source>
        <translation>%1 라우터가 포워딩 테이블에서 %2 항목을 찾아 패킷을 %3에 보냅니다.</translation>
    </message>
    <message>
        <source>Delivered to %1 at a cost of %2.</source>
        <translation>%1에 전달되었습니다. 비용은 %2입니다.</translation>
    </message>
    <message>
        <source>The packet for %1 is back at %2: it is caught in a loop.</source>
        <translation>목적지가 %1인 패킷이 %2에 되돌아왔습니다. 루프에 빠졌습니다.</translation>
    </message>
    <message>
        <source>Dropped: %1 has no route to %2.</source>
        <translation>폐기: %1에는 %2까지의 경로가 없습니다.</translation>
    </message>
    <message>
        <source>Dropped: %1&apos;s table points to %2, but that link is down.</source>
        <translation>폐기: %1의 테이블은 %2 쪽을 가리키지만 그 링크가 끊겨 있습니다.</translation>
    </message>
    <message>
        <source>Lost: %1 lied about its costs, and swallows the packet.</source>
        <translation>손실: 비용을 속인 %1 라우터가 패킷을 삼킵니다.</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1, %2</translation>
    </message>
    <message>
        <source>The record of this run would pass the limit of 2 GB. Use a smaller network, a lower step limit or a maximum cost.</source>
        <translation>이 실행의 기록이 한도인 2 GB를 넘게 됩니다. 네트워크를 줄이거나, 단계 한도를 낮추거나, 최대 비용을 정하십시오.</translation>
    </message>
    <message>
        <source>The network has no routers.</source>
        <translation>네트워크에 라우터가 없습니다.</translation>
    </message>
    <message>
        <source>This algorithm holds a table at every router, so it takes up to 2,000 routers, and the network has %1. Use Dijkstra or a part of the network.</source>
        <translation>이 알고리즘은 라우터마다 테이블을 두므로 라우터 2,000개까지만 되는데, 이 네트워크는 %1개입니다. 다익스트라를 쓰거나 네트워크의 일부만 쓰십시오.</translation>
    </message>
    <message>
        <source>Network</source>
        <translation>네트워크</translation>
    </message>
    <message>
        <source>A drawing of the network. The Links panel shows the same as a table.</source>
        <translation>네트워크 그림입니다. 링크 패널에서 같은 내용을 표로 볼 수 있습니다.</translation>
    </message>
    <message>
        <source>Event after this step</source>
        <translation>이 단계 뒤의 이벤트</translation>
    </message>
    <message>
        <source>Event after the last step</source>
        <translation>마지막 단계 뒤의 이벤트</translation>
    </message>
    <message>
        <source>Event once the network is quiet</source>
        <translation>네트워크가 안정된 뒤의 이벤트</translation>
    </message>
    <message>
        <source>Right now, after step %1</source>
        <translation>지금 바로(%1단계 뒤)</translation>
    </message>
    <message>
        <source>Right now, after t = %1</source>
        <translation>지금 바로(t = %1 뒤)</translation>
    </message>
    <message>
        <source>Change cost…</source>
        <translation>비용 변경…</translation>
    </message>
    <message>
        <source>Restore link</source>
        <translation>링크 복구</translation>
    </message>
    <message>
        <source>Fail link</source>
        <translation>링크 끊기</translation>
    </message>
    <message>
        <source>Edit the network</source>
        <translation>네트워크 편집</translation>
    </message>
    <message>
        <source>Set the starting cost…</source>
        <translation>초기 비용 설정…</translation>
    </message>
    <message>
        <source>Properties</source>
        <translation>속성</translation>
    </message>
    <message>
        <source>Straighten</source>
        <translation>곧게 펴기</translation>
    </message>
    <message>
        <source>Bend link</source>
        <translation>링크 구부리기</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>삭제</translation>
    </message>
    <message>
        <source>Make source</source>
        <translation>출발지로 지정</translation>
    </message>
    <message>
        <source>Make destination</source>
        <translation>목적지로 지정</translation>
    </message>
    <message>
        <source>Show its forwarding table</source>
        <translation>포워딩 테이블 보기</translation>
    </message>
    <message>
        <source>Send a packet from here</source>
        <translation>여기서 패킷 보내기</translation>
    </message>
    <message>
        <source>Step Dijkstra on its map</source>
        <translation>이 라우터의 지도로 다익스트라 실행</translation>
    </message>
    <message>
        <source>Restart router</source>
        <translation>라우터 재시작</translation>
    </message>
    <message>
        <source>Fail router</source>
        <translation>라우터 멈추기</translation>
    </message>
    <message>
        <source>Stop lying</source>
        <translation>거짓말 중단</translation>
    </message>
    <message>
        <source>Start lying…</source>
        <translation>거짓말 시작…</translation>
    </message>
    <message>
        <source>Rename…</source>
        <translation>이름 바꾸기…</translation>
    </message>
    <message>
        <source>Fail the controller</source>
        <translation>컨트롤러 멈추기</translation>
    </message>
    <message>
        <source>Restore the controller</source>
        <translation>컨트롤러 복구</translation>
    </message>
    <message>
        <source>Add link</source>
        <translation>링크 추가</translation>
    </message>
    <message>
        <source>Router&apos;s name</source>
        <translation>라우터 이름</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>이름 바꾸기</translation>
    </message>
    <message>
        <source>Cost, or %1→%2 / %2→%1 as in 3/5</source>
        <translation>비용 또는 %1→%2 / %2→%1 (예: 3/5)</translation>
    </message>
    <message>
        <source>Change cost</source>
        <translation>비용 변경</translation>
    </message>
    <message>
        <source>Routing ignores typed costs under the present cost model. Choose “Typed cost” in Options to use them.</source>
        <translation>현재 비용 모델에서는 입력한 비용을 라우팅에 쓰지 않습니다. 쓰려면 옵션에서 “입력한 비용”을 고르십시오.</translation>
    </message>
    <message>
        <source>The cost that %1 will claim</source>
        <translation>%1 라우터가 주장할 비용</translation>
    </message>
    <message>
        <source>Event: the link&apos;s new cost</source>
        <translation>이벤트: 링크의 새 비용</translation>
    </message>
    <message>
        <source>Generate a network</source>
        <translation>네트워크 생성</translation>
    </message>
    <message>
        <source>Create</source>
        <translation>만들기</translation>
    </message>
    <message>
        <source>Line</source>
        <comment>the shape of a network</comment>
        <translation>일렬</translation>
    </message>
    <message>
        <source>Ring</source>
        <translation>링</translation>
    </message>
    <message>
        <source>Grid</source>
        <translation>격자</translation>
    </message>
    <message>
        <source>Star</source>
        <translation>스타</translation>
    </message>
    <message>
        <source>Full mesh</source>
        <translation>완전 메시</translation>
    </message>
    <message>
        <source>Random</source>
        <translation>무작위</translation>
    </message>
    <message>
        <source>&amp;Shape</source>
        <translation>모양(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Routers</source>
        <translation>라우터 수(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Lowest cost</source>
        <translation>최저 비용(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Highest cost</source>
        <translation>최고 비용(&amp;H)</translation>
    </message>
    <message>
        <source>S&amp;eed</source>
        <translation>시드(&amp;E)</translation>
    </message>
    <message>
        <source>Generating…</source>
        <translation>생성하는 중…</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>자동</translation>
    </message>
    <message>
        <source>Automatic: %1</source>
        <translation>자동: %1</translation>
    </message>
    <message>
        <source>Read %1 differently</source>
        <translation>%1 다르게 읽기</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>열기</translation>
    </message>
    <message>
        <source>in a matrix, such as 100</source>
        <translation>행렬에서, 예: 100</translation>
    </message>
    <message>
        <source>&amp;Layout</source>
        <translation>구조(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Encoding</source>
        <translation>인코딩(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Cost column</source>
        <translation>비용 열(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;No-link value</source>
        <translation>링크 없음 값(&amp;N)</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>읽는 중…</translation>
    </message>
    <message>
        <source>&amp;Change</source>
        <translation>변경(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>제거(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Add</source>
        <translation>추가(&amp;A)</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>닫기</translation>
    </message>
    <message>
        <source>Events</source>
        <translation>이벤트</translation>
    </message>
    <message>
        <source>No events yet. Add one here, or right-click a link or a router.</source>
        <translation>아직 이벤트가 없습니다. 여기서 추가하거나 링크 또는 라우터를 오른쪽 클릭하십시오.</translation>
    </message>
    <message>
        <source>In this direction only</source>
        <translation>이 방향만</translation>
    </message>
    <message>
        <source>A link&apos;s cost changes</source>
        <translation>링크 비용 변경</translation>
    </message>
    <message>
        <source>A link fails</source>
        <translation>링크 장애</translation>
    </message>
    <message>
        <source>A link returns</source>
        <translation>링크 복구</translation>
    </message>
    <message>
        <source>A router fails</source>
        <translation>라우터 장애</translation>
    </message>
    <message>
        <source>A router restarts</source>
        <translation>라우터 재시작</translation>
    </message>
    <message>
        <source>A router lies</source>
        <translation>라우터의 거짓말</translation>
    </message>
    <message>
        <source>The controller fails</source>
        <translation>컨트롤러가 멈춥니다</translation>
    </message>
    <message>
        <source>The controller returns</source>
        <translation>컨트롤러 복구</translation>
    </message>
    <message>
        <source>after t = </source>
        <translation>다음 시점 뒤: t = </translation>
    </message>
    <message>
        <source>once the network is quiet</source>
        <translation>네트워크가 안정된 뒤</translation>
    </message>
    <message>
        <source>What</source>
        <translation>종류</translation>
    </message>
    <message>
        <source>Other end</source>
        <translation>반대쪽 끝</translation>
    </message>
    <message>
        <source>When</source>
        <translation>시점</translation>
    </message>
    <message>
        <source>%1, after t = %2</source>
        <translation>%1, t = %2 뒤</translation>
    </message>
    <message>
        <source>Demands</source>
        <translation>트래픽 수요</translation>
    </message>
    <message>
        <source>No traffic yet. A demand is an amount that one router sends to another.</source>
        <translation>아직 트래픽이 없습니다. 수요는 한 라우터가 다른 라우터로 보내는 양입니다.</translation>
    </message>
    <message>
        <source>To</source>
        <translation>도착</translation>
    </message>
    <message>
        <source>Amount</source>
        <translation>양</translation>
    </message>
    <message>
        <source>The amount must be a number of 0 or more, such as 1 or 0.1.</source>
        <translation>양은 1이나 0.1처럼 0 이상의 수여야 합니다.</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>미리 보기</translation>
    </message>
    <message>
        <source>Routers: %1. Links: %2.</source>
        <translation>라우터 %1개, 링크 %2개.</translation>
    </message>
    <message>
        <source>Compare algorithms</source>
        <translation>알고리즘 비교</translation>
    </message>
    <message>
        <source>Counted over the cold start and every event, in rounds and without loss. A global algorithm needs the whole map, and a decentralised one only its neighbours. All are dynamic: routes follow changes by themselves, which static routes do not.</source>
        <translation>처음 수렴할 때와 모든 이벤트에 걸쳐, 라운드 방식으로 손실 없이 센 값입니다. 전역 알고리즘에는 전체 지도가 필요하고, 분산 알고리즘에는 이웃만 있으면 됩니다. 모두 동적이어서 정적 경로와 달리 경로가 스스로 변화를 따라갑니다.</translation>
    </message>
    <message>
        <source>Running each algorithm…</source>
        <translation>알고리즘을 하나씩 실행하는 중…</translation>
    </message>
    <message>
        <source>Growth</source>
        <translation>증가율</translation>
    </message>
    <message>
        <source>Every point is counted from a real run on a random network with n routers and E links.</source>
        <translation>각 점은 라우터 n개, 링크 E개인 무작위 네트워크에서 실제로 실행해 센 값입니다.</translation>
    </message>
    <message>
        <source>Up to %1 routers</source>
        <translation>라우터 %1개까지</translation>
    </message>
    <message>
        <source>Counting…</source>
        <translation>세는 중…</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>붙여넣기</translation>
    </message>
    <message>
        <source>The pasted network replaced the old one; Undo brings that back.</source>
        <translation>붙여 넣은 네트워크가 기존 것을 대체했습니다. 실행 취소로 되돌릴 수 있습니다.</translation>
    </message>
    <message>
        <source>The clipboard holds no network. Copy lines such as “a b 3”, a cost matrix or some routers first.</source>
        <translation>클립보드에 네트워크가 없습니다. 먼저 “a b 3” 같은 줄, 비용 행렬 또는 라우터를 복사하십시오.</translation>
    </message>
    <message>
        <source>Pasted text</source>
        <translation>붙여 넣은 텍스트</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>제목 없음</translation>
    </message>
    <message>
        <source>Add router</source>
        <translation>라우터 추가</translation>
    </message>
    <message>
        <source>These events went with it: %1.</source>
        <translation>다음 이벤트도 함께 삭제되었습니다: %1.</translation>
    </message>
    <message>
        <source>Its traffic demands went with it.</source>
        <translation>트래픽 수요도 함께 삭제되었습니다.</translation>
    </message>
    <message>
        <source>Undo brings everything back.</source>
        <translation>실행 취소로 모두 되돌릴 수 있습니다.</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>이동</translation>
    </message>
    <message>
        <source>Choose source</source>
        <translation>출발지 선택</translation>
    </message>
    <message>
        <source>Choose destination</source>
        <translation>목적지 선택</translation>
    </message>
    <message>
        <source>Add event</source>
        <translation>이벤트 추가</translation>
    </message>
    <message>
        <source>Remove event</source>
        <translation>이벤트 제거</translation>
    </message>
    <message>
        <source>Break tie</source>
        <translation>동률 처리</translation>
    </message>
    <message>
        <source>Deliver message</source>
        <translation>메시지 전달</translation>
    </message>
    <message>
        <source>%1&apos;s map at %2</source>
        <translation>%2의 %1 지도</translation>
    </message>
    <message>
        <source>Your work cannot be kept safe against a crash, so save it soon. %1</source>
        <translation>비정상 종료에 대비해 작업을 보관할 수 없으니 빨리 저장하십시오. %1</translation>
    </message>
    <message>
        <source>Recovered work</source>
        <translation>복구한 작업</translation>
    </message>
    <message>
        <source>Computing the run…</source>
        <translation>계산하는 중…</translation>
    </message>
    <message>
        <source>It was cancelled. Change the network or an option to start it again.</source>
        <translation>취소되었습니다. 네트워크나 옵션을 바꾸면 다시 시작합니다.</translation>
    </message>
    <message>
        <source>Without poisoned reverse</source>
        <translation>포이즌 리버스 없음</translation>
    </message>
    <message>
        <source>With poisoned reverse</source>
        <translation>포이즌 리버스 있음</translation>
    </message>
    <message>
        <source>Without split horizon</source>
        <translation>스플릿 호라이즌 없음</translation>
    </message>
    <message>
        <source>With split horizon</source>
        <translation>스플릿 호라이즌 있음</translation>
    </message>
    <message>
        <source>No maximum cost</source>
        <translation>최대 비용 없음</translation>
    </message>
    <message>
        <source>Maximum cost %1</source>
        <translation>최대 비용 %1</translation>
    </message>
    <message>
        <source>Double-click on the canvas to add a router.</source>
        <translation>캔버스를 더블 클릭해 라우터를 추가하십시오.</translation>
    </message>
    <message>
        <source>Then drag from one router&apos;s rim to another to link them. You can also drop a file here, or paste a list of links.</source>
        <translation>그런 다음 라우터의 테두리에서 다른 라우터로 끌어 연결하십시오. 파일을 끌어다 놓거나 링크 목록을 붙여 넣어도 됩니다.</translation>
    </message>
    <message>
        <source>There is no run to show.</source>
        <translation>보여 줄 실행이 없습니다.</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>내보내기</translation>
    </message>
    <message>
        <source>Copy as t&amp;able</source>
        <translation>표로 복사(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation>내보내기(&amp;E)…</translation>
    </message>
    <message>
        <source>&amp;Copy text</source>
        <translation>텍스트 복사(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Copy picture</source>
        <translation>그림 복사(&amp;C)</translation>
    </message>
    <message>
        <source>This picture is too large for the clipboard. Export it as a file.</source>
        <translation>그림이 클립보드에 넣기에 너무 큽니다. 파일로 내보내십시오.</translation>
    </message>
    <message>
        <source>Copied.</source>
        <translation>복사했습니다.</translation>
    </message>
    <message>
        <source>This step (%1)</source>
        <translation>현재: %1</translation>
    </message>
    <message>
        <source>The whole run</source>
        <translation>전체 실행</translation>
    </message>
    <message>
        <source>A range of steps</source>
        <translation>단계 범위</translation>
    </message>
    <message>
        <source>Steps count from 0 over the whole run.</source>
        <translation>단계는 전체 실행에서 0부터 셉니다.</translation>
    </message>
    <message>
        <source>Transparent background</source>
        <translation>투명한 배경</translation>
    </message>
    <message>
        <source>Black and white, for printing</source>
        <translation>인쇄용 흑백</translation>
    </message>
    <message>
        <source>Only routers, links and costs</source>
        <translation>라우터, 링크, 비용만</translation>
    </message>
    <message>
        <source>Keep the scenario in the picture</source>
        <translation>그림에 시나리오 포함</translation>
    </message>
    <message>
        <source>Opening the picture in Hopstep brings the network back. Turn this off for an exam.</source>
        <translation>Hopstep에서 그림을 열면 네트워크가 복원됩니다. 시험용이면 끄십시오.</translation>
    </message>
    <message>
        <source>&amp;What</source>
        <translation>대상(&amp;W)</translation>
    </message>
    <message>
        <source>&amp;Router</source>
        <translation>라우터(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Format</source>
        <translation>형식(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Steps</source>
        <translation>단계(&amp;S)</translation>
    </message>
    <message>
        <source>Fr&amp;om step</source>
        <translation>시작 단계(&amp;O)</translation>
    </message>
    <message>
        <source>To ste&amp;p</source>
        <translation>끝 단계(&amp;P)</translation>
    </message>
    <message>
        <source>Si&amp;ze</source>
        <translation>크기(&amp;Z)</translation>
    </message>
    <message>
        <source>Seco&amp;nds a step</source>
        <translation>단계당 초(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Title</source>
        <translation>제목(&amp;T)</translation>
    </message>
    <message>
        <source>All routers</source>
        <translation>모든 라우터</translation>
    </message>
    <message>
        <source>None</source>
        <translation>없음</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>%1/%2쪽</translation>
    </message>
    <message>
        <source>Frame %1 of %2</source>
        <translation>프레임 %1/%2</translation>
    </message>
    <message>
        <source>%1 × %2 pixels</source>
        <translation>%1 × %2 픽셀</translation>
    </message>
    <message>
        <source>%1 × %2 mm</source>
        <translation>%1 × %2 mm</translation>
    </message>
    <message>
        <source>The page adds buttons and a slider, and adapts to the screen.</source>
        <translation>페이지에는 버튼과 슬라이더가 추가되며 화면 크기에 맞춰집니다.</translation>
    </message>
    <message>
        <source>Previous page</source>
        <translation>이전 쪽</translation>
    </message>
    <message>
        <source>Next page</source>
        <translation>다음 쪽</translation>
    </message>
    <message>
        <source>The preview of a long file shows only its start.</source>
        <translation>긴 파일은 앞부분만 미리 보여 줍니다.</translation>
    </message>
    <message>
        <source>Making the preview…</source>
        <translation>미리 보기를 만드는 중…</translation>
    </message>
    <message>
        <source>Exporting…</source>
        <translation>내보내는 중…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>취소</translation>
    </message>
    <message>
        <source>%1 already exists. Replace it?</source>
        <translation>%1 파일이 이미 있습니다. 바꾸시겠습니까?</translation>
    </message>
    <message>
        <source>This table is too large for the clipboard. Export it as CSV.</source>
        <translation>표가 클립보드에 넣기에 너무 큽니다. CSV로 내보내십시오.</translation>
    </message>
    <message>
        <source>cost</source>
        <translation>비용</translation>
    </message>
    <message>
        <source>Cost back</source>
        <translation>역방향 비용</translation>
    </message>
    <message>
        <source>That is more than %1 cells, which is too many. Choose fewer steps or routers.</source>
        <translation>셀이 %1개를 넘어 너무 많습니다. 단계나 라우터를 줄이십시오.</translation>
    </message>
    <message>
        <source>That is more than %1 cells, which is too many for this format. Choose fewer steps or routers, or CSV.</source>
        <translation>셀이 %1개를 넘어 이 형식에는 너무 많습니다. 단계나 라우터를 줄이거나 CSV를 고르십시오.</translation>
    </message>
    <message>
        <source>PNG picture</source>
        <translation>PNG 그림</translation>
    </message>
    <message>
        <source>SVG drawing</source>
        <translation>SVG 그림</translation>
    </message>
    <message>
        <source>PDF document</source>
        <translation>PDF 문서</translation>
    </message>
    <message>
        <source>GIF animation</source>
        <translation>GIF 애니메이션</translation>
    </message>
    <message>
        <source>HTML page to step through</source>
        <translation>단계별로 넘겨 보는 HTML</translation>
    </message>
    <message>
        <source>CSV table</source>
        <translation>CSV 표</translation>
    </message>
    <message>
        <source>Step table</source>
        <translation>단계표</translation>
    </message>
    <message>
        <source>Tables at one step</source>
        <translation>한 단계의 테이블</translation>
    </message>
    <message>
        <source>Forwarding table</source>
        <translation>포워딩 테이블</translation>
    </message>
    <message>
        <source>All forwarding tables</source>
        <translation>모든 포워딩 테이블</translation>
    </message>
    <message>
        <source>Plot</source>
        <translation>그래프</translation>
    </message>
    <message>
        <source>Slides with explanations</source>
        <translation>설명이 있는 슬라이드</translation>
    </message>
    <message>
        <source>The picture could not be made. Use a smaller scale, or PDF or CSV.</source>
        <translation>그림을 만들지 못했습니다. 배율을 줄이거나 PDF 또는 CSV를 쓰십시오.</translation>
    </message>
    <message>
        <source>This run has steps from 0 to %1.</source>
        <translation>이 실행의 단계는 0~%1입니다.</translation>
    </message>
    <message>
        <source>That is %1 steps, and one file holds up to %2. Choose a range of steps.</source>
        <translation>단계가 %1개인데 한 파일에는 %2개까지만 들어갑니다. 단계 범위를 고르십시오.</translation>
    </message>
    <message>
        <source>This figure cannot be saved as .%1. Use .png, .svg or .pdf.</source>
        <translation>이 그림은 .%1 형식으로 저장할 수 없습니다. .png, .svg 또는 .pdf를 쓰십시오.</translation>
    </message>
    <message>
        <source>The picture would be %1 × %2 pixels, which is too large. Use a smaller scale, or PDF or CSV.</source>
        <translation>그림이 %1 × %2 픽셀이 되어 너무 큽니다. 배율을 줄이거나 PDF 또는 CSV를 쓰십시오.</translation>
    </message>
    <message>
        <source>There is not enough memory for this picture. Use a smaller scale, or PDF or CSV.</source>
        <translation>이 그림을 만들 메모리가 부족합니다. 배율을 줄이거나 PDF 또는 CSV를 쓰십시오.</translation>
    </message>
    <message>
        <source>All forwarding tables fit on one screen for up to %1 routers. Choose one router&apos;s table, or PDF.</source>
        <translation>모든 포워딩 테이블은 라우터 %1개까지만 한 화면에 들어갑니다. 라우터 하나의 테이블이나 PDF를 고르십시오.</translation>
    </message>
    <message>
        <source>A GIF can be up to %1 pixels wide and high. Use a smaller scale.</source>
        <translation>GIF의 너비와 높이는 %1픽셀까지입니다. 배율을 줄이십시오.</translation>
    </message>
    <message>
        <source>The GIF could not be made. Use a smaller scale or fewer steps.</source>
        <translation>GIF를 만들지 못했습니다. 배율이나 단계 수를 줄이십시오.</translation>
    </message>
    <message>
        <source>en</source>
        <comment>the code of this language</comment>
        <translation>ko</translation>
    </message>
    <message>
        <source>First step</source>
        <translation>첫 단계</translation>
    </message>
    <message>
        <source>Step back</source>
        <translation>이전 단계</translation>
    </message>
    <message>
        <source>Play or pause</source>
        <translation>재생/일시 정지</translation>
    </message>
    <message>
        <source>Step forward</source>
        <translation>다음 단계</translation>
    </message>
    <message>
        <source>Last step</source>
        <translation>마지막 단계</translation>
    </message>
    <message>
        <source>Open this file in a browser with JavaScript to step through the run.</source>
        <translation>단계별로 넘겨 보려면 JavaScript를 쓸 수 있는 브라우저에서 이 파일을 여십시오.</translation>
    </message>
    <message>
        <source>One picture holds up to %1 steps. Choose fewer steps, or PDF, GIF or HTML.</source>
        <translation>그림 하나에는 단계가 %1개까지 들어갑니다. 단계를 줄이거나 PDF, GIF, HTML을 고르십시오.</translation>
    </message>
    <message>
        <source>The PDF could not be made.</source>
        <translation>PDF를 만들지 못했습니다.</translation>
    </message>
    <message>
        <source>A name or title holds a character that SVG cannot. Change it, or use PNG or PDF.</source>
        <translation>이름이나 제목에 SVG에 넣을 수 없는 문자가 있습니다. 고치거나 PNG 또는 PDF를 쓰십시오.</translation>
    </message>
    <message>
        <source>%1 (continued)</source>
        <translation>%1 (계속)</translation>
    </message>
    <message>
        <source>%1 (%2 of %3 rows)</source>
        <translation>%1 (%3행 중 %2행)</translation>
    </message>
    <message>
        <source>%1 (%2 of %3 columns)</source>
        <translation>%1 (%3열 중 %2열)</translation>
    </message>
    <message>
        <source>TeX cannot hold a drawing of more than 5,000 routers and links. Export the network as PDF and include that.</source>
        <translation>TeX은 라우터와 링크가 5,000개를 넘는 그림을 처리하지 못합니다. 네트워크를 PDF로 내보내 삽입하십시오.</translation>
    </message>
    <message>
        <source>Lessons</source>
        <translation>레슨</translation>
    </message>
    <message>
        <source>&amp;Gallery…</source>
        <translation>갤러리(&amp;G)…</translation>
    </message>
    <message>
        <source>&amp;Next lesson</source>
        <translation>다음 레슨(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Previous lesson</source>
        <translation>이전 레슨(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Summary</source>
        <translation>요약(&amp;S)</translation>
    </message>
    <message>
        <source>Now t&amp;ry this</source>
        <translation>직접 해 보기(&amp;R)</translation>
    </message>
    <message>
        <source>avoided</source>
        <translation>회피</translation>
    </message>
    <message>
        <source>own</source>
        <translation>자신</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>복사</translation>
    </message>
    <message>
        <source>Copy as a picture</source>
        <translation>그림으로 복사</translation>
    </message>
    <message>
        <source>Copy or save</source>
        <translation>복사 또는 저장</translation>
    </message>
    <message>
        <source>Copy “%1” as a picture</source>
        <translation>“%1” 그림으로 복사</translation>
    </message>
    <message>
        <source>Copied</source>
        <translation>복사됨</translation>
    </message>
    <message>
        <source>Copy as a table</source>
        <translation>표로 복사</translation>
    </message>
    <message>
        <source>Save as PNG…</source>
        <translation>PNG로 저장…</translation>
    </message>
    <message>
        <source>Graph terms</source>
        <translation>그래프 용어</translation>
    </message>
    <message>
        <source>Add a router</source>
        <translation>라우터 추가</translation>
    </message>
    <message>
        <source>Start again</source>
        <translation>다시 시작</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>완료</translation>
    </message>
    <message>
        <source>“%1” is not a positive number. Type one, or leave the cell empty.</source>
        <translation>“%1” 값은 양수가 아닙니다. 양수를 입력하거나 칸을 비워 두십시오.</translation>
    </message>
    <message>
        <source>Typing here renames the router</source>
        <translation>여기에 입력하면 라우터 이름이 바뀝니다</translation>
    </message>
    <message>
        <source>3/5 sets the two directions, and 3/inf makes the link one-way</source>
        <translation>3/5는 방향별 비용을, 3/inf는 단방향 링크를 뜻합니다</translation>
    </message>
    <message>
        <source>Satellite</source>
        <translation>위성</translation>
    </message>
    <message>
        <source>Options can avoid links with this mark</source>
        <translation>옵션에서 이 표시가 있는 링크를 피할 수 있습니다</translation>
    </message>
    <message>
        <source>Untrusted</source>
        <translation>비신뢰</translation>
    </message>
    <message>
        <source>Change link</source>
        <translation>링크 변경</translation>
    </message>
    <message>
        <source>Links</source>
        <translation>링크</translation>
    </message>
    <message>
        <source>Delete selected</source>
        <translation>선택 항목 삭제</translation>
    </message>
    <message>
        <source>Back to the steps</source>
        <translation>단계로 돌아가기</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>추가</translation>
    </message>
    <message>
        <source>A new name makes a new router. Double-click a cell, or just type, to change it.</source>
        <translation>새 이름을 쓰면 라우터가 새로 생깁니다. 칸을 더블 클릭하거나 바로 입력해 고칠 수 있습니다.</translation>
    </message>
    <message>
        <source>Algorithm</source>
        <translation>알고리즘</translation>
    </message>
    <message>
        <source>The steps and the forwarding table appear here as soon as there is a router.</source>
        <translation>라우터를 추가하면 여기에 단계표와 포워딩 테이블이 나타납니다.</translation>
    </message>
    <message>
        <source>Left: table in %1</source>
        <translation>왼쪽: %1의 테이블</translation>
    </message>
    <message>
        <source>Right: table in %1</source>
        <translation>오른쪽: %1의 테이블</translation>
    </message>
    <message>
        <source>Database</source>
        <translation>데이터베이스</translation>
    </message>
    <message>
        <source>Step Dijkstra on this map</source>
        <translation>이 지도로 다익스트라 실행</translation>
    </message>
    <message>
        <source>Show another router&apos;s table</source>
        <translation>다른 라우터의 테이블 보기</translation>
    </message>
    <message>
        <source>the minimum</source>
        <translation>최솟값</translation>
    </message>
    <message>
        <source>select routers to see theirs</source>
        <translation>라우터를 선택하면 그 테이블을 표시</translation>
    </message>
    <message>
        <source>The worksheet and the key need files of their own. Give the key another name.</source>
        <translation>문제지와 정답지는 서로 다른 파일이어야 합니다. 정답지에 다른 이름을 지정하십시오.</translation>
    </message>
    <message>
        <source>The folder of %1 does not exist.</source>
        <translation>%1의 폴더가 없습니다.</translation>
    </message>
    <message>
        <source>%1 exists and is not an exercise. Give the worksheet another name.</source>
        <translation>%1 파일이 이미 있으며 연습 문제가 아닙니다. 문제지에 다른 이름을 지정하십시오.</translation>
    </message>
    <message>
        <source>Mark answers</source>
        <translation>답안 채점</translation>
    </message>
    <message>
        <source>Paste a table</source>
        <translation>표 붙여넣기</translation>
    </message>
    <message>
        <source>Save the marks…</source>
        <translation>채점 결과 저장…</translation>
    </message>
    <message>
        <source>Choose files…</source>
        <translation>파일 선택…</translation>
    </message>
    <message>
        <source>Marking…</source>
        <translation>채점하는 중…</translation>
    </message>
    <message>
        <source>Choose the answers</source>
        <translation>답안 선택</translation>
    </message>
    <message>
        <source>Preparing the questions…</source>
        <translation>문제를 준비하는 중…</translation>
    </message>
    <message>
        <source>Choose algorithm</source>
        <translation>알고리즘 선택</translation>
    </message>
    <message>
        <source>Break ties as in practice</source>
        <translation>연습에서처럼 동률 처리</translation>
    </message>
    <message>
        <source>Saved %1.</source>
        <translation>저장했습니다: %1.</translation>
    </message>
    <message>
        <source>Practise &amp;Dijkstra</source>
        <translation>다익스트라 연습(&amp;D)</translation>
    </message>
    <message>
        <source>Practise distance &amp;vector</source>
        <translation>거리 벡터 연습(&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Stop practising</source>
        <translation>연습 끝내기(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Mark a pasted table…</source>
        <translation>붙여 넣은 표 채점(&amp;M)…</translation>
    </message>
    <message>
        <source>Mark answer &amp;files…</source>
        <translation>답안 파일 채점(&amp;F)…</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>확인</translation>
    </message>
    <message>
        <source>Stop practising</source>
        <translation>연습 끝내기</translation>
    </message>
    <message>
        <source>How it went</source>
        <translation>연습 결과</translation>
    </message>
    <message>
        <source>not yet</source>
        <translation>오답</translation>
    </message>
    <message>
        <source>shown</source>
        <translation>정답 공개</translation>
    </message>
    <message>
        <source>Show the answer</source>
        <translation>정답 보기</translation>
    </message>
    <message>
        <source>Make an exercise</source>
        <translation>연습 문제 만들기</translation>
    </message>
    <message>
        <source>Save worksheet and key…</source>
        <translation>문제지와 정답지 저장…</translation>
    </message>
    <message>
        <source>With a &amp;tie</source>
        <translation>동률 포함(&amp;T)</translation>
    </message>
    <message>
        <source>A &amp;file for each variant</source>
        <translation>유형마다 별도 파일(&amp;F)</translation>
    </message>
    <message>
        <source>Easy</source>
        <translation>쉬움</translation>
    </message>
    <message>
        <source>Medium</source>
        <translation>보통</translation>
    </message>
    <message>
        <source>Hard</source>
        <translation>어려움</translation>
    </message>
    <message>
        <source>Practise it in the window</source>
        <translation>창에서 연습하기</translation>
    </message>
    <message>
        <source>T&amp;opic</source>
        <translation>주제(&amp;O)</translation>
    </message>
    <message>
        <source>&amp;Difficulty</source>
        <translation>난이도(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Variants</source>
        <translation>유형 수(&amp;V)</translation>
    </message>
    <message>
        <source>The change: %1.</source>
        <translation>변경 내용: %1.</translation>
    </message>
    <message>
        <source>This is variant 1. Each student gets a different one.</source>
        <translation>유형 1입니다. 학생마다 다른 유형을 받습니다.</translation>
    </message>
    <message>
        <source>Another seed gives another network.</source>
        <translation>시드를 바꾸면 다른 네트워크가 나옵니다.</translation>
    </message>
    <message>
        <source>The answer key and a scenario file for each variant are saved beside the worksheet.</source>
        <translation>정답지와 유형별 시나리오 파일은 문제지와 같은 폴더에 저장됩니다.</translation>
    </message>
    <message>
        <source>Worksheet</source>
        <translation>문제지</translation>
    </message>
    <message>
        <source>Replace %1?</source>
        <translation>%1 파일을 바꾸시겠습니까?</translation>
    </message>
    <message>
        <source>Answer key</source>
        <translation>정답지</translation>
    </message>
    <message>
        <source>Name:</source>
        <translation>이름:</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>진행률</translation>
    </message>
    <message>
        <source>Type a name</source>
        <translation>이름 입력</translation>
    </message>
    <message>
        <source>Press → to step, and click any number to see why. Double-click to add a router, and drag from its rim to link it.</source>
        <translation>→를 눌러 진행하고, 숫자를 클릭해 이유를 확인하십시오. 더블 클릭으로 라우터를 추가하고, 테두리에서 끌어 연결합니다.</translation>
    </message>
    <message>
        <source>Hopstep did not close properly, and unsaved work from %1 was kept.</source>
        <translation>Hopstep이 정상적으로 종료되지 않아, 저장하지 않은 %1의 작업을 보관해 두었습니다.</translation>
    </message>
    <message>
        <source>Restore it</source>
        <translation>복구</translation>
    </message>
    <message>
        <source>Discard it</source>
        <translation>버리기</translation>
    </message>
    <message>
        <source>Arranging…</source>
        <translation>배치하는 중…</translation>
    </message>
    <message>
        <source>The network changed while it was being arranged, so it stays as it is.</source>
        <translation>배치하는 동안 네트워크가 바뀌어 그대로 둡니다.</translation>
    </message>
    <message>
        <source>Arrange</source>
        <translation>배치</translation>
    </message>
    <message>
        <source>&amp;Undo: %1</source>
        <translation>실행 취소(&amp;U): %1</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>실행 취소(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Redo: %1</source>
        <translation>다시 실행(&amp;R): %1</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>다시 실행(&amp;R)</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>잘라내기(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>복사(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>붙여넣기(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>삭제(&amp;D)</translation>
    </message>
    <message>
        <source>Edit name or cost</source>
        <translation>이름 또는 비용 편집</translation>
    </message>
    <message>
        <source>Select &amp;all</source>
        <translation>모두 선택(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Find a router…</source>
        <translation>라우터 찾기(&amp;F)…</translation>
    </message>
    <message>
        <source>T&amp;ool</source>
        <translation>도구(&amp;O)</translation>
    </message>
    <message>
        <source>Select</source>
        <translation>선택</translation>
    </message>
    <message>
        <source>Select and move</source>
        <translation>선택하고 옮기기</translation>
    </message>
    <message>
        <source>Click to add a router</source>
        <translation>클릭해 라우터 추가</translation>
    </message>
    <message>
        <source>Link two routers</source>
        <translation>두 라우터 연결</translation>
    </message>
    <message>
        <source>Packet</source>
        <translation>패킷</translation>
    </message>
    <message>
        <source>Send a packet from one router to another</source>
        <translation>한 라우터에서 다른 라우터로 패킷 보내기</translation>
    </message>
    <message>
        <source>Arran&amp;ge</source>
        <translation>배치(&amp;G)</translation>
    </message>
    <message>
        <source>Force-directed</source>
        <translation>힘 기반</translation>
    </message>
    <message>
        <source>Circle</source>
        <translation>원형</translation>
    </message>
    <message>
        <source>Tree from the source</source>
        <translation>출발지 기준 트리</translation>
    </message>
    <message>
        <source>Copy the network as a picture</source>
        <translation>네트워크를 그림으로 복사</translation>
    </message>
    <message>
        <source>Save the network as PNG…</source>
        <translation>네트워크를 PNG로 저장…</translation>
    </message>
    <message>
        <source>Copy the forwarding table as a picture</source>
        <translation>포워딩 테이블을 그림으로 복사</translation>
    </message>
    <message>
        <source>Copy the forwarding table as cells</source>
        <translation>포워딩 테이블을 셀로 복사</translation>
    </message>
    <message>
        <source>Export pictures, slides and more…</source>
        <translation>그림, 슬라이드 등 내보내기…</translation>
    </message>
    <message>
        <source>&amp;New</source>
        <translation>새로 만들기(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Generate…</source>
        <translation>생성(&amp;G)…</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>열기(&amp;O)…</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>최근 파일 열기(&amp;R)</translation>
    </message>
    <message>
        <source>Read differently…</source>
        <translation>다르게 읽기…</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>저장(&amp;S)</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>다른 이름으로 저장(&amp;A)…</translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation>내보내기(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>끝내기(&amp;Q)</translation>
    </message>
    <message>
        <source>Unsaved work</source>
        <translation>저장하지 않은 작업</translation>
    </message>
    <message>
        <source>Save your changes to “%1”?</source>
        <translation>“%1”의 변경 내용을 저장하시겠습니까?</translation>
    </message>
    <message>
        <source>Don&apos;t save</source>
        <translation>저장 안 함</translation>
    </message>
    <message>
        <source>Open a network</source>
        <translation>네트워크 열기</translation>
    </message>
    <message>
        <source>Save the network</source>
        <translation>네트워크 저장</translation>
    </message>
    <message>
        <source>A copy was written to %1.</source>
        <translation>%1에 사본을 저장했습니다.</translation>
    </message>
    <message>
        <source>Your work is still here.</source>
        <translation>작업 내용은 그대로 있습니다.</translation>
    </message>
    <message>
        <source>Save elsewhere…</source>
        <translation>다른 곳에 저장…</translation>
    </message>
    <message>
        <source>Double-click on empty canvas</source>
        <translation>빈 캔버스 더블 클릭</translation>
    </message>
    <message>
        <source>Drag from a router&apos;s rim</source>
        <translation>라우터 테두리에서 끌기</translation>
    </message>
    <message>
        <source>Add a link, then type its cost</source>
        <translation>링크를 추가하고 비용 입력</translation>
    </message>
    <message>
        <source>Double-click on a name or cost</source>
        <translation>이름이나 비용 더블 클릭</translation>
    </message>
    <message>
        <source>Change it; 3/5 sets the two directions</source>
        <translation>고치기(3/5는 방향별 비용)</translation>
    </message>
    <message>
        <source>Drag the middle of a link</source>
        <translation>링크 가운데 끌기</translation>
    </message>
    <message>
        <source>Bend it</source>
        <translation>구부리기</translation>
    </message>
    <message>
        <source>Drag, Shift-click, arrow keys</source>
        <translation>끌기, Shift+클릭, 화살표 키</translation>
    </message>
    <message>
        <source>Right-click, or the Menu key</source>
        <translation>오른쪽 클릭 또는 메뉴 키</translation>
    </message>
    <message>
        <source>Events, packets and more</source>
        <translation>이벤트, 패킷 등</translation>
    </message>
    <message>
        <source>Click a number, or Enter on a cell</source>
        <translation>숫자 클릭 또는 칸에서 Enter</translation>
    </message>
    <message>
        <source>See why it is what it is</source>
        <translation>그 값이 나온 이유 보기</translation>
    </message>
    <message>
        <source>Shortcuts and gestures</source>
        <translation>단축키와 제스처</translation>
    </message>
    <message>
        <source>On the canvas</source>
        <translation>캔버스에서</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>키</translation>
    </message>
    <message>
        <source>&amp;Shortcuts and gestures</source>
        <translation>단축키와 제스처(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;About Hopstep</source>
        <translation>Hopstep 정보(&amp;A)</translation>
    </message>
    <message>
        <source>About Hopstep</source>
        <translation>Hopstep 정보</translation>
    </message>
    <message>
        <source>Hopstep %1 shows how routers find paths, in the notation of Kurose and Ross.

It is free software under the GNU General Public License, version 3, and comes with no warranty.</source>
        <translation>Hopstep %1 버전은 라우터가 경로를 찾는 과정을 Kurose와 Ross의 표기법으로 보여 줍니다.

GNU 일반 공중 사용 허가서 버전 3을 따르는 자유 소프트웨어이며, 어떠한 보증도 하지 않습니다.</translation>
    </message>
    <message>
        <source>Put away, or leave Present</source>
        <translation>선택 해제 또는 발표 끝내기</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>파일(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>편집(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>보기(&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Run</source>
        <translation>실행(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Lessons</source>
        <translation>레슨(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Practice</source>
        <translation>연습(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>도움말(&amp;H)</translation>
    </message>
    <message>
        <source>Options</source>
        <translation>옵션</translation>
    </message>
    <message>
        <source>%1 (edited)</source>
        <translation>%1 (수정됨)</translation>
    </message>
    <message>
        <source>Change option</source>
        <translation>옵션 변경</translation>
    </message>
    <message>
        <source>Other…</source>
        <translation>직접 입력…</translation>
    </message>
    <message>
        <source>Step limit</source>
        <translation>단계 한도</translation>
    </message>
    <message>
        <source>1000 rounds</source>
        <translation>1000 라운드</translation>
    </message>
    <message>
        <source>Ties go to</source>
        <translation>동률일 때 우선</translation>
    </message>
    <message>
        <source>The first name</source>
        <translation>이름이 앞선 라우터</translation>
    </message>
    <message>
        <source>The router that changed last</source>
        <translation>가장 최근에 바뀐 라우터</translation>
    </message>
    <message>
        <source>Always a row for each router</source>
        <translation>항상 라우터마다 한 행</translation>
    </message>
    <message>
        <source>Always as in the book</source>
        <translation>항상 교재 방식</translation>
    </message>
    <message>
        <source>Take %1 at this step</source>
        <translation>이 단계에서 %1 선택</translation>
    </message>
    <message>
        <source>Against counting to infinity</source>
        <translation>무한 계수 문제 대책</translation>
    </message>
    <message>
        <source>Split horizon</source>
        <translation>스플릿 호라이즌</translation>
    </message>
    <message>
        <source>Maximum cost</source>
        <translation>최대 비용</translation>
    </message>
    <message>
        <source>none</source>
        <translation>없음</translation>
    </message>
    <message>
        <source>Side by side</source>
        <translation>나란히 비교</translation>
    </message>
    <message>
        <source>Without and with poisoned reverse</source>
        <translation>포이즌 리버스 없음과 있음</translation>
    </message>
    <message>
        <source>Without and with split horizon</source>
        <translation>스플릿 호라이즌 없음과 있음</translation>
    </message>
    <message>
        <source>Without and with a maximum cost</source>
        <translation>최대 비용 없음과 있음</translation>
    </message>
    <message>
        <source>Distance vector and link state</source>
        <translation>거리 벡터와 링크 상태</translation>
    </message>
    <message>
        <source>Asynchronous: one at a time</source>
        <translation>비동기: 한 번에 하나씩</translation>
    </message>
    <message>
        <source>In the order that I clicked</source>
        <translation>내가 클릭한 순서대로</translation>
    </message>
    <message>
        <source>Rounds between periodic updates</source>
        <translation>주기적 갱신 간격(라운드)</translation>
    </message>
    <message>
        <source>Share lost</source>
        <translation>손실률</translation>
    </message>
    <message>
        <source>Scrambled start</source>
        <translation>무작위 초깃값</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>시드</translation>
    </message>
    <message>
        <source>Mark wrong entries</source>
        <translation>틀린 항목 표시</translation>
    </message>
    <message>
        <source>Follow %1&apos;s advertisement alone</source>
        <translation>%1의 광고만 따라가기</translation>
    </message>
    <message>
        <source>Demands…</source>
        <translation>트래픽 수요…</translation>
    </message>
    <message>
        <source>Against the swing</source>
        <translation>진동 대책</translation>
    </message>
    <message>
        <source>Bias</source>
        <translation>바이어스</translation>
    </message>
    <message>
        <source>Smoothing</source>
        <translation>평활화</translation>
    </message>
    <message>
        <source>Update in turn</source>
        <translation>차례로 갱신</translation>
    </message>
    <message>
        <source>Reference bandwidth in Mbit/s</source>
        <translation>기준 대역폭(Mbit/s)</translation>
    </message>
    <message>
        <source>While presenting, %1</source>
        <translation>발표 중 %1</translation>
    </message>
    <message>
        <source>Ask the class</source>
        <translation>질문하기</translation>
    </message>
    <message>
        <source>ask before each step</source>
        <translation>단계마다 먼저 질문</translation>
    </message>
    <message>
        <source>Pointer</source>
        <translation>포인터</translation>
    </message>
    <message>
        <source>highlight the pointer</source>
        <translation>포인터 강조</translation>
    </message>
    <message>
        <source>make the text smaller</source>
        <translation>글자 작게</translation>
    </message>
    <message>
        <source>make the text larger</source>
        <translation>글자 크게</translation>
    </message>
    <message>
        <source>Leave</source>
        <translation>나가기</translation>
    </message>
    <message>
        <source>&amp;Play or pause</source>
        <translation>재생/일시 정지(&amp;P)</translation>
    </message>
    <message>
        <source>Step &amp;forward</source>
        <translation>다음 단계(&amp;F)</translation>
    </message>
    <message>
        <source>Step &amp;back</source>
        <translation>이전 단계(&amp;B)</translation>
    </message>
    <message>
        <source>Go to the start</source>
        <translation>처음으로</translation>
    </message>
    <message>
        <source>Go to the end</source>
        <translation>끝으로</translation>
    </message>
    <message>
        <source>Step by</source>
        <translation>진행 단위</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>줄 단위</translation>
    </message>
    <message>
        <source>Iteration</source>
        <translation>반복 단위</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>속도</translation>
    </message>
    <message>
        <source>&amp;Algorithm</source>
        <translation>알고리즘(&amp;A)</translation>
    </message>
    <message>
        <source>Choose the &amp;source or destination…</source>
        <translation>출발지 또는 목적지 선택(&amp;S)…</translation>
    </message>
    <message>
        <source>&amp;Options</source>
        <translation>옵션(&amp;O)</translation>
    </message>
    <message>
        <source>&amp;Events…</source>
        <translation>이벤트(&amp;E)…</translation>
    </message>
    <message>
        <source>Send a pac&amp;ket…</source>
        <translation>패킷 보내기(&amp;K)…</translation>
    </message>
    <message>
        <source>&amp;Compare algorithms…</source>
        <translation>알고리즘 비교(&amp;C)…</translation>
    </message>
    <message>
        <source>&amp;Growth…</source>
        <translation>증가율(&amp;G)…</translation>
    </message>
    <message>
        <source>Graph &amp;terms</source>
        <translation>그래프 용어(&amp;T)</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>축소</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>맞춤</translation>
    </message>
    <message>
        <source>Fit the network</source>
        <translation>네트워크에 맞추기</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>확대</translation>
    </message>
    <message>
        <source>%1. Right-click to edit or remove it.</source>
        <translation>%1. 오른쪽 클릭으로 편집하거나 제거합니다.</translation>
    </message>
    <message>
        <source>Events…</source>
        <translation>이벤트…</translation>
    </message>
    <message>
        <source>Edit event…</source>
        <translation>이벤트 편집…</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>출발지</translation>
    </message>
    <message>
        <source>Demands: %1</source>
        <translation>트래픽 수요: %1</translation>
    </message>
    <message>
        <source>Destination: %1</source>
        <translation>목적지: %1</translation>
    </message>
    <message>
        <source>Map in: %1</source>
        <translation>지도: %1</translation>
    </message>
    <message>
        <source>Source: %1</source>
        <translation>출발지: %1</translation>
    </message>
    <message>
        <source>Routes to</source>
        <translation>목적지 기준</translation>
    </message>
    <message>
        <source>Map in</source>
        <translation>라우터의 지도</translation>
    </message>
    <message>
        <source>Routes from</source>
        <translation>출발지 기준</translation>
    </message>
    <message>
        <source>&amp;Links panel</source>
        <translation>링크 패널(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Present</source>
        <translation>발표(&amp;P)</translation>
    </message>
    <message>
        <source>Zoom &amp;in</source>
        <translation>확대(&amp;I)</translation>
    </message>
    <message>
        <source>Zoom &amp;out</source>
        <translation>축소(&amp;O)</translation>
    </message>
    <message>
        <source>&amp;Fit the network</source>
        <translation>네트워크에 맞추기(&amp;F)</translation>
    </message>
    <message>
        <source>Follow the action when zoomed in</source>
        <translation>확대 중 진행 위치 따라가기</translation>
    </message>
    <message>
        <source>&amp;Animations</source>
        <translation>애니메이션(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <translation>테마(&amp;T)</translation>
    </message>
    <message>
        <source>As the system</source>
        <translation>시스템 설정 따르기</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>밝게</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>어둡게</translation>
    </message>
    <message>
        <source>High contrast</source>
        <translation>고대비</translation>
    </message>
    <message>
        <source>Lan&amp;guage</source>
        <extracomment>Keep the English word too, so that someone who cannot read this language finds the way back.</extracomment>
        <translation>언어/Language(&amp;G)</translation>
    </message>
    <message>
        <source>Click it in the network, or type its name. If there is a tie, either choice is right.</source>
        <translation>네트워크에서 클릭하거나 이름을 입력하십시오. 동률이면 어느 쪽을 골라도 맞습니다.</translation>
    </message>
    <message>
        <source>Scanning for the least D takes about n²/2 looks in all, and a heap takes far fewer.</source>
        <translation>최소 D를 순차 탐색하면 모두 약 n²/2번 살펴야 하지만, 힙을 쓰면 훨씬 적습니다.</translation>
    </message>
    <message>
        <source>Under Options, set the bias to 1. Whose traffic still swings? Then try smoothing, and “Update in turn”.</source>
        <translation>옵션에서 바이어스를 1로 해 보십시오. 누구의 트래픽이 여전히 진동합니까? 이어서 평활화와 “차례로 갱신”도 써 보십시오.</translation>
    </message>
    <message>
        <source>Right. %1</source>
        <translation>정답입니다. %1</translation>
    </message>
    <message>
        <source>The arrows show the least-cost paths from %1. In each row, the least D is outlined.</source>
        <translation>화살표는 %1에서 출발하는 최소 비용 경로입니다. 각 행에서 가장 작은 D에 테두리를 둘렀습니다.</translation>
    </message>
    <message>
        <source>A link&apos;s load swings by up to %1.</source>
        <translation>링크의 부하가 최대 %1만큼 오르내립니다.</translation>
    </message>
    <message>
        <source>Copying…</source>
        <translation>복사하는 중…</translation>
    </message>
    <message>
        <source>Saving…</source>
        <translation>저장하는 중…</translation>
    </message>
    <message>
        <source>FILE is any variant of a worksheet. Mark each answer against its own.</source>
        <translation>FILE은 문제지의 아무 유형 파일입니다. 각 답안을 해당 유형으로 채점합니다.</translation>
    </message>
    <message>
        <source>Variant</source>
        <translation>유형</translation>
    </message>
    <message>
        <source>%1 is not a worksheet&apos;s variant. Choose one of the numbered files that were saved with the worksheet, such as week3-01.hopstep.</source>
        <translation>%1: 문제지의 유형 파일이 아닙니다. week3-01.hopstep처럼 문제지와 함께 저장된, 번호가 붙은 파일 중 하나를 선택하십시오.</translation>
    </message>
    <message>
        <source>The answer is for variant %1, but there is no file for that variant.</source>
        <translation>유형 %1의 답안이지만 그 유형의 파일이 없습니다.</translation>
    </message>
    <message>
        <source>%1 (best fit)</source>
        <translation>%1 (추정)</translation>
    </message>
    <message>
        <source>It is not clear which variant this answers. Put its number in the file&apos;s name or on the first line, as in “variant 7”.</source>
        <translation>어느 유형의 답안인지 분명하지 않습니다. 파일 이름이나 첫 줄에 “유형 7”처럼 번호를 적으십시오.</translation>
    </message>
    <message>
        <source>Mark &amp;against</source>
        <translation>채점 기준(&amp;A)</translation>
    </message>
    <message>
        <source>The network in the window: %1</source>
        <translation>창에 열린 네트워크: %1</translation>
    </message>
    <message>
        <source>Each student&apos;s variant of another worksheet…</source>
        <translation>다른 문제지의 학생별 유형…</translation>
    </message>
    <message>
        <source>Each student&apos;s variant of “%1” (%2 in all)</source>
        <translation>“%1”의 학생별 유형 (모두 %2개)</translation>
    </message>
    <message>
        <source>Choose any one of the worksheet&apos;s variants</source>
        <translation>문제지의 유형 파일 중 아무것이나 하나 선택</translation>
    </message>
    <message>
        <source>Make an &amp;exercise or worksheets…</source>
        <translation>연습 문제나 문제지 만들기(&amp;E)…</translation>
    </message>
    <message>
        <source>t = %1 of the cold start</source>
        <translation>t = %1 (변경 전)</translation>
    </message>
    <message>
        <source>A file is missing.</source>
        <translation>파일이 빠졌습니다.</translation>
    </message>
    <message>
        <source>“%1” is one word too many. Put quotes around a value that holds spaces.</source>
        <translation>남는 인수가 있습니다: “%1”. 공백이 든 값은 따옴표로 묶으십시오.</translation>
    </message>
    <message>
        <source>--%1 has no effect without --algo %2.</source>
        <translation>--%1 옵션은 --algo %2 없이는 효과가 없습니다.</translation>
    </message>
    <message>
        <source>Links without a bandwidth: %1 of %2. They count as the slowest link.</source>
        <translation>대역폭이 없는 링크: %2개 중 %1개. 가장 느린 링크와 같다고 봅니다.</translation>
    </message>
    <message>
        <source>Links without a delay: %1 of %2. They take 1 ms for each 200 km, or 1 ms if they have no distance.</source>
        <translation>지연이 없는 링크: %2개 중 %1개. 200 km마다 1 ms로 보고, 거리도 없으면 1 ms로 봅니다.</translation>
    </message>
    <message>
        <source>Links without a distance: %1 of %2. Their drawn length is used.</source>
        <translation>거리가 없는 링크: %2개 중 %1개. 그려진 길이를 씁니다.</translation>
    </message>
    <message>
        <source>Right-click a router to follow its advertisement alone.</source>
        <translation>라우터를 오른쪽 클릭하면 그 광고만 따라갈 수 있습니다.</translation>
    </message>
    <message>
        <source>Plain numbers: the drawn costs</source>
        <translation>링크 위 숫자: 기본 비용</translation>
    </message>
    <message>
        <source>Among equal costs the fewest hops win, then the first name.</source>
        <translation>비용이 같으면 홉 수가 적은 쪽, 그다음은 이름이 앞선 쪽을 고릅니다.</translation>
    </message>
    <message>
        <source>The vectors that it holds for its neighbours are still ∞. It sends its own to each of them.</source>
        <translation>이웃의 벡터는 아직 모두 ∞입니다. 자기 벡터를 모든 이웃에게 보냅니다.</translation>
    </message>
    <message>
        <source>The event “%1” changes nothing, because that is already so.</source>
        <translation>“%1” 이벤트는 이미 그런 상태여서 아무것도 바꾸지 않습니다.</translation>
    </message>
    <message>
        <source>Click the router that sends a packet, and then its destination.</source>
        <translation>패킷을 보낼 라우터를 클릭한 다음 목적지를 클릭하십시오.</translation>
    </message>
    <message>
        <source>The packet follows the forwarding tables as they stand at this step.</source>
        <translation>패킷은 이 단계의 포워딩 테이블을 따라갑니다.</translation>
    </message>
    <message>
        <source>It is sent again at each step. Click on empty canvas to stop.</source>
        <translation>단계마다 다시 보냅니다. 멈추려면 캔버스의 빈 곳을 클릭하십시오.</translation>
    </message>
    <message>
        <source>The matrix has blank cells, so its values were read by the column they stand in.</source>
        <translation>행렬에 빈 칸이 있어서 값을 놓인 열에 따라 읽었습니다.</translation>
    </message>
    <message>
        <source>This row of the matrix has blank cells, and the values do not line up under the names. Put - where there is no link.</source>
        <translation>행렬의 이 행에 빈 칸이 있는데 값이 이름 아래에 맞춰져 있지 않습니다. 링크가 없는 곳에 - 기호를 넣으십시오.</translation>
    </message>
    <message>
        <source>This line could be a link or a title. Put a name that holds spaces in quotes, or put # before a title.</source>
        <translation>이 줄은 링크일 수도 제목일 수도 있습니다. 공백이 든 이름은 따옴표로 묶고, 제목 앞에는 # 기호를 붙이십시오.</translation>
    </message>
    <message>
        <source>If line %1 is a link, put the name that holds spaces in quotes.</source>
        <translation>%1번째 줄이 링크라면 공백이 든 이름을 따옴표로 묶으십시오.</translation>
    </message>
    <message>
        <source>Costs of the way back were taken from the column or attribute “%1”.</source>
        <translation>역방향 비용은 “%1” 열 또는 속성에서 가져왔습니다.</translation>
    </message>
    <message>
        <source>Names that differ only by letter case are separate routers: %1.</source>
        <translation>대소문자만 다른 이름은 서로 다른 라우터입니다: %1.</translation>
    </message>
    <message>
        <source>“%1” at the start of each line was left out of the names.</source>
        <translation>각 줄 앞의 “%1” 부분은 이름에서 뺐습니다.</translation>
    </message>
    <message>
        <source>Pairs such as “%1” were read as a neighbour and its cost, not as decimals.</source>
        <translation>“%1” 같은 쌍은 소수가 아니라 이웃과 그 비용으로 읽었습니다.</translation>
    </message>
    <message>
        <source>A chain of arrows was read as the neighbours of its first router, not as a path.</source>
        <translation>화살표로 이어진 목록은 경로가 아니라 첫 라우터의 이웃들로 읽었습니다.</translation>
    </message>
    <message>
        <source>Lists were read as the names of routers, not as neighbours with costs: %1.</source>
        <translation>다음 목록은 이웃과 비용이 아니라 라우터 이름으로 읽었습니다: %1.</translation>
    </message>
    <message>
        <source>Link %1 is not a list of two routers and a cost. Write it as: [&quot;a&quot;, &quot;b&quot;, 3]</source>
        <translation>%1번째 링크가 라우터 둘과 비용의 목록이 아닙니다. 이렇게 쓰십시오: [&quot;a&quot;, &quot;b&quot;, 3]</translation>
    </message>
    <message>
        <source>More code follows the network here. Keep only the network.</source>
        <translation>여기서 네트워크 뒤에 다른 코드가 이어집니다. 네트워크만 남기십시오.</translation>
    </message>
    <message>
        <source>This code holds no network that Hopstep can read. Write one link on each line, such as: a b 3</source>
        <translation>이 코드에는 Hopstep이 읽을 수 있는 네트워크가 없습니다. 한 줄에 링크 하나씩 이렇게 쓰십시오: a b 3</translation>
    </message>
    <message>
        <source>partly marked</source>
        <translation>일부만 채점</translation>
    </message>
    <message>
        <source>Not marked: %1.</source>
        <translation>채점하지 않은 부분: %1.</translation>
    </message>
    <message>
        <source>Only partly marked, with no mistake so far: %1 of %2 entries.</source>
        <translation>일부만 채점했으며 아직 틀린 곳은 없습니다: %2개 항목 중 %1개.</translation>
    </message>
    <message>
        <source>the rows from line %1</source>
        <translation>%1번째 줄부터의 행</translation>
    </message>
    <message>
        <source>That uses the newest vector of %1, which has not reached %2. This run is asynchronous: one message arrives at each step.</source>
        <translation>%1의 최신 벡터를 썼지만 그 벡터는 아직 %2에 도착하지 않았습니다. 이 실행은 비동기여서 단계마다 메시지가 하나씩 도착합니다.</translation>
    </message>
    <message>
        <source>The predecessor of %1 is missing.</source>
        <translation>%1의 직전 라우터가 빠졌습니다.</translation>
    </message>
    <message>
        <source>A least-cost path does not reach %1 from %2.</source>
        <translation>최소 비용 경로는 %2에서 %1까지 바로 이어지지 않습니다.</translation>
    </message>
    <message>
        <source>a column without a heading</source>
        <translation>머리글이 없는 열</translation>
    </message>
    <message>
        <source>The answer states several variants: %1. Keep only the right one.</source>
        <translation>답안에 유형이 여러 개 적혀 있습니다: %1. 맞는 것만 남기십시오.</translation>
    </message>
    <message>
        <source>The file&apos;s name states variant %1, but its text states variant %2. Correct one of them.</source>
        <translation>파일 이름에는 유형 %1, 내용에는 유형 %2입니다. 둘 중 하나를 고치십시오.</translation>
    </message>
    <message>
        <source>The text is not valid %1. Choose another encoding (--encoding).</source>
        <translation>올바른 %1 텍스트가 아닙니다. 다른 인코딩을 고르십시오(--encoding).</translation>
    </message>
    <message>
        <source>Line %1 was read as a link: “%2”. If it counts the routers and links, put # before it.</source>
        <translation>%1번째 줄을 링크로 읽었습니다: “%2”. 라우터와 링크의 개수라면 앞에 # 기호를 붙이십시오.</translation>
    </message>
    <message>
        <source>Line %1 was read as a link: “%2”. If it is a title, put # before it.</source>
        <translation>%1번째 줄을 링크로 읽었습니다: “%2”. 제목이라면 앞에 # 기호를 붙이십시오.</translation>
    </message>
    <message>
        <source>Line %1 was read as several links.</source>
        <translation>%1번째 줄을 여러 링크로 읽었습니다.</translation>
    </message>
    <message>
        <source>Two letters before a cost were read as two routers, as in AB 4.</source>
        <translation>AB 4처럼 비용 앞의 두 글자를 라우터 둘로 읽었습니다.</translation>
    </message>
    <message>
        <source>This line could be a matrix or three links. Give each row a line of its own.</source>
        <translation>이 줄은 행렬일 수도 링크 세 개일 수도 있습니다. 행마다 줄을 바꾸어 쓰십시오.</translation>
    </message>
    <message>
        <source>These labels were not read as costs: %1. To give a cost, make the label a plain number.</source>
        <translation>다음 레이블은 비용으로 읽지 않았습니다: %1. 비용을 주려면 레이블에 숫자만 쓰십시오.</translation>
    </message>
    <message>
        <source>The numbers in taillabel and headlabel could be ports or costs. For costs, use --cost-column taillabel.</source>
        <translation>taillabel과 headlabel의 숫자는 포트일 수도 비용일 수도 있습니다. 비용이라면 --cost-column taillabel 옵션을 쓰십시오.</translation>
    </message>
    <message>
        <source>column %1</source>
        <translation>%1번째 열</translation>
    </message>
    <message>
        <source>Read as “no link”: %1. If that is a real cost, choose another no-link value (--no-link).</source>
        <translation>“링크 없음”으로 읽은 값: %1. 실제 비용이라면 링크 없음 값을 따로 지정하십시오(--no-link).</translation>
    </message>
    <message>
        <source>The number after a hyphen was read as the cost, as in B-4.</source>
        <translation>B-4처럼 하이픈 뒤의 숫자를 비용으로 읽었습니다.</translation>
    </message>
    <message>
        <source>Indented lines can be read only as “B: 4” below a router such as “A:”. Write each router on one line, as in: A: B:4 C:2</source>
        <translation>들여 쓴 줄은 “A:” 같은 라우터 아래의 “B: 4” 형태만 읽을 수 있습니다. 라우터마다 한 줄로 이렇게 쓰십시오: A: B:4 C:2</translation>
    </message>
    <message>
        <source>Read as Trivial Graph Format: the lines above line %1 name the routers, and links run both ways.</source>
        <translation>Trivial Graph Format으로 읽었습니다. %1번째 줄 위의 줄들은 라우터 이름이고, 링크는 양방향입니다.</translation>
    </message>
    <message>
        <source>Read as “%1”, but “%2” fits too. For that, choose the layout (--input-format %3).</source>
        <translation>“%1” 구조로 읽었지만 “%2” 구조일 수도 있습니다. 그렇게 읽으려면 구조를 직접 고르십시오(--input-format %3).</translation>
    </message>
    <message>
        <source>Cost model</source>
        <translation>비용 모델</translation>
    </message>
    <message>
        <source>Avoid satellite links</source>
        <translation>위성 링크 피하기</translation>
    </message>
    <message>
        <source>Avoid untrusted links</source>
        <translation>비신뢰 링크 피하기</translation>
    </message>
    <message>
        <source>One controller computes every router&apos;s table.</source>
        <translation>컨트롤러 하나가 모든 라우터의 테이블을 계산합니다.</translation>
    </message>
    <message>
        <source>One router works out its least-cost paths from the whole map.</source>
        <translation>라우터 하나가 전체 지도에서 자신의 최소 비용 경로를 구합니다.</translation>
    </message>
    <message>
        <source>As it fits</source>
        <translation>자리에 맞게</translation>
    </message>
    <message>
        <source>Routers tell their neighbours their costs, and none sees the map.</source>
        <translation>라우터가 이웃에게 자신의 비용을 알리며, 아무도 지도를 보지 못합니다.</translation>
    </message>
    <message>
        <source>Still counting: %1. A higher step limit lets it reach the maximum cost.</source>
        <translation>아직 세는 중: %1. 단계 한도를 높이면 최대 비용에 도달합니다.</translation>
    </message>
    <message>
        <source>Show how far %1&apos;s state spreads</source>
        <translation>%1의 상태가 퍼지는 범위 보기</translation>
    </message>
    <message>
        <source>Routers flood their links, and each runs Dijkstra on its own map.</source>
        <translation>라우터가 자신의 링크를 플러딩하고, 각자 자기 지도에서 다익스트라를 실행합니다.</translation>
    </message>
    <message>
        <source>Costs follow the load, so routes can swing.</source>
        <translation>비용이 부하를 따르므로 경로가 진동할 수 있습니다.</translation>
    </message>
    <message>
        <source>Working out the routes to %1…</source>
        <translation>%1까지의 경로를 계산하는 중…</translation>
    </message>
    <message>
        <source>There is not enough memory. Use a smaller network, fewer steps or a smaller size.</source>
        <translation>메모리가 부족합니다. 네트워크, 단계 수 또는 크기를 줄이십시오.</translation>
    </message>
    <message>
        <source>Hopstep could not do that, because of a fault of its own: %1</source>
        <translation>Hopstep 자체의 결함으로 작업하지 못했습니다: %1</translation>
    </message>
    <message>
        <source>%1 takes a number above %2, not “%3”.</source>
        <translation>%1 값은 %2보다 큰 수여야 합니다. 입력한 값: “%3”</translation>
    </message>
    <message>
        <source>%1 takes a number from %2 to %3, not “%4”.</source>
        <translation>%1 값은 %2 이상 %3 이하의 수여야 합니다. 입력한 값: “%4”</translation>
    </message>
    <message>
        <source>%1 takes a whole number from %2 to %3, not “%4”.</source>
        <translation>%1 값은 %2 이상 %3 이하의 정수여야 합니다. 입력한 값: “%4”</translation>
    </message>
    <message>
        <source>%1 takes one of %2, not “%3”.</source>
        <translation>%1 값은 %2 중 하나여야 합니다. 입력한 값: “%3”</translation>
    </message>
    <message>
        <source>Prefer the routers that I clicked</source>
        <translation>내가 클릭한 라우터 우선</translation>
    </message>
    <message>
        <source>This algorithm keeps no state in each router. Export the steps or a forwarding table instead.</source>
        <translation>이 알고리즘은 라우터마다 상태를 두지 않습니다. 단계표나 포워딩 테이블을 내보내십시오.</translation>
    </message>
    <message>
        <source>This is %1 on %2. Changes made here are not kept.</source>
        <translation>%2에서 실행한 %1입니다. 여기서 바꾼 내용은 보존되지 않습니다.</translation>
    </message>
    <message>
        <source>Back to the whole network</source>
        <translation>전체 네트워크로 돌아가기</translation>
    </message>
    <message>
        <source>This cannot be worked out.</source>
        <translation>계산할 수 없습니다.</translation>
    </message>
    <message>
        <source>network, steps, state, forwarding, chart, all or scenes.</source>
        <translation>network, steps, state, forwarding, chart, all 또는 scenes.</translation>
    </message>
    <message>
        <source>Use the dark theme.</source>
        <translation>어두운 테마를 씁니다.</translation>
    </message>
    <message>
        <source>%1 is no table of one run. Use hopstep export.</source>
        <translation>%1 항목은 한 실행의 표가 아닙니다. hopstep export를 쓰십시오.</translation>
    </message>
    <message>
        <source>Take the run and the view of this scene, from 1.</source>
        <translation>이 장면의 실행과 화면을 씁니다. 번호는 1부터입니다.</translation>
    </message>
    <message>
        <source>This scenario has no scenes. Add some in the window, under Lessons.</source>
        <translation>이 시나리오에는 장면이 없습니다. 창의 레슨 메뉴에서 추가하십시오.</translation>
    </message>
    <message>
        <source>The table of the steps: confirmed or paths for Dijkstra, and costs or via-neighbours for distance vector.</source>
        <translation>단계를 보여 줄 표: 다익스트라는 confirmed 또는 paths, 거리 벡터는 costs 또는 via-neighbours.</translation>
    </message>
    <message>
        <source>This file has format %1, from a newer Hopstep; this one reads up to format %2. Update Hopstep to open it.</source>
        <translation>이 파일은 더 새로운 Hopstep의 형식 %1입니다. 이 버전은 형식 %2까지 읽습니다. 열려면 Hopstep을 업데이트하십시오.</translation>
    </message>
    <message>
        <source>Does the reply take the same path?</source>
        <translation>응답도 같은 경로로 돌아올까요?</translation>
    </message>
    <message>
        <source>Each direction has its own cost: c(a,b) = 1, but c(b,a) = 5. The link from b to d is one-way.</source>
        <translation>비용은 방향마다 따로 있습니다. c(a,b) = 1이지만 c(b,a) = 5입니다. b에서 d로 가는 링크는 단방향입니다.</translation>
    </message>
    <message>
        <source>There: through b</source>
        <translation>갈 때는 b를 거칩니다</translation>
    </message>
    <message>
        <source>From a, Dijkstra reaches c through b, at 1 + 1 = 2. Always use the cost in the direction that the packet travels.</source>
        <translation>a에서 다익스트라를 실행하면 b를 거쳐 1 + 1 = 2로 c에 닿습니다. 비용은 언제나 패킷이 가는 방향의 것을 씁니다.</translation>
    </message>
    <message>
        <source>The same way back is dear</source>
        <translation>같은 길로 돌아오면 비쌉니다</translation>
    </message>
    <message>
        <source>From c to a, the same two links cost 5 + 5 = 10.</source>
        <translation>c에서 a로 올 때는 같은 두 링크의 비용이 5 + 5 = 10입니다.</translation>
    </message>
    <message>
        <source>Back: through d</source>
        <translation>올 때는 d를 거칩니다</translation>
    </message>
    <message>
        <source>Dijkstra from c finds 2 + 2 = 4 through d. A packet and its reply may take different paths, so each source needs a run of its own.</source>
        <translation>c에서 다익스트라를 실행하면 d를 거치는 2 + 2 = 4를 찾습니다. 갈 때와 올 때의 경로가 다를 수 있으므로, 출발지마다 따로 계산해야 합니다.</translation>
    </message>
    <message>
        <source>Send a packet from b to d with the Packet tool, and then one from d to b. Why do their paths differ?</source>
        <translation>패킷 도구로 b에서 d로, 다시 d에서 b로 패킷을 보내 보십시오. 두 경로는 왜 다를까요?</translation>
    </message>
    <message>
        <source>Do routers need a common clock?</source>
        <translation>라우터들에게 공통 시계가 필요할까요?</translation>
    </message>
    <message>
        <source>In tidy rounds, z ends with a cost of 3 to x, through y. But real routers do not work in rounds.</source>
        <translation>라운드에 맞춰 진행하면 z는 y를 거쳐 비용 3으로 x에 가게 됩니다. 하지만 실제 라우터는 라운드에 맞춰 움직이지 않습니다.</translation>
    </message>
    <message>
        <source>One vector at a time</source>
        <translation>벡터가 한 번에 하나씩 도착합니다</translation>
    </message>
    <message>
        <source>Here is the same start without a clock. 6 vectors are on their way, and just one arrives in each step.</source>
        <translation>같은 출발점이지만 이번에는 시계가 없습니다. 벡터 6개가 가는 중이고, 한 단계에 하나씩만 도착합니다.</translation>
    </message>
    <message>
        <source>z does not wait</source>
        <translation>z는 기다리지 않습니다</translation>
    </message>
    <message>
        <source>The order does not change the result</source>
        <translation>순서가 달라도 결과는 같습니다</translation>
    </message>
    <message>
        <source>After 10 arrivals all is quiet, and z again reaches x at 3 through y. Distance vector needs no clock.</source>
        <translation>벡터가 10번 도착하고 나면 조용해지고, z는 이번에도 y를 거쳐 비용 3으로 x에 갑니다. 거리 벡터에는 시계가 필요 없습니다.</translation>
    </message>
    <message>
        <source>Go back to the start, and click the vectors to deliver them in your own order. Can you make the costs end differently?</source>
        <translation>처음으로 돌아가 벡터를 클릭해 원하는 순서로 전달해 보십시오. 최종 비용을 달라지게 할 수 있을까요?</translation>
    </message>
    <message>
        <source>What if y&apos;s link to x gets much dearer?</source>
        <translation>y에서 x로 가는 링크가 크게 비싸지면 어떻게 될까요?</translation>
    </message>
    <message>
        <source>y reaches x at 4, and z through y at 5. But a vector holds only costs: y cannot tell that z&apos;s offer runs through y itself.</source>
        <translation>y는 비용 4로, z는 y를 거쳐 5로 x에 갑니다. 그런데 벡터에는 비용만 있어서, y는 z의 제안이 바로 자기를 거친다는 것을 알 수 없습니다.</translation>
    </message>
    <message>
        <source>y believes its own echo</source>
        <translation>y는 자기 메아리를 믿습니다</translation>
    </message>
    <message>
        <source>x–y rises to 60, so y takes z&apos;s old offer: 1 + 5 = 6. Now each sends packets for x to the other: a routing loop.</source>
        <translation>x–y가 60으로 오르자 y는 z의 예전 제안 1 + 5 = 6을 택합니다. 이제 둘은 x로 갈 패킷을 서로에게 보냅니다. 라우팅 루프입니다.</translation>
    </message>
    <message>
        <source>Each builds on the other</source>
        <translation>서로의 값 위에 쌓아 올립니다</translation>
    </message>
    <message>
        <source>z heard 6 and moved to 7. y hears that and moves to 8. All the while, packets for x only go back and forth.</source>
        <translation>z는 6을 듣고 7로 올렸고, y는 그것을 듣고 8로 올립니다. 그동안 x로 갈 패킷은 둘 사이를 오가기만 합니다.</translation>
    </message>
    <message>
        <source>The count goes on and on</source>
        <translation>세기는 한참 이어집니다</translation>
    </message>
    <message>
        <source>The loop breaks</source>
        <translation>루프가 풀립니다</translation>
    </message>
    <message>
        <source>Through y, z would pay 51. So it takes its direct link at 50.</source>
        <translation>y를 거치면 51이 들기 때문에, z는 비용 50인 직접 링크를 택합니다.</translation>
    </message>
    <message>
        <source>y ends at 51, and all is quiet only at t = 47. A router that cannot see the path cannot tell an offer from its own echo.</source>
        <translation>y는 51로 끝나고, t = 47이 되어서야 조용해집니다. 경로를 볼 수 없는 라우터는 이웃의 제안과 자기 메아리를 구별하지 못합니다.</translation>
    </message>
    <message>
        <source>Can u find its way to z without a map?</source>
        <translation>u는 지도 없이도 z로 가는 길을 찾을 수 있을까요?</translation>
    </message>
    <message>
        <source>Any path from u starts with a link to v, w or x. So u needs only the costs of those links, and what each neighbour says it pays to reach z.</source>
        <translation>u에서 나가는 경로는 모두 v, w, x로 가는 링크에서 시작합니다. 그러니 그 링크들의 비용과, 각 이웃이 z까지 얼마가 든다고 하는지만 알면 됩니다.</translation>
    </message>
    <message>
        <source>The first offer</source>
        <translation>첫 번째 제안</translation>
    </message>
    <message>
        <source>So far only w has told u of a way to z, at 5. With the link to w, that makes 5 + 5 = 10.</source>
        <translation>지금까지 z로 가는 길을 알려 준 이웃은 w뿐이고, 그 비용은 5였습니다. w까지의 링크를 더하면 5 + 5 = 10입니다.</translation>
    </message>
    <message>
        <source>A better offer wins</source>
        <translation>더 좋은 제안이 이깁니다</translation>
    </message>
    <message>
        <source>Now x says 3, and u takes 1 + 3 = 4. The neighbour that gives the minimum becomes the next hop.</source>
        <translation>이번에는 x가 3이라고 알려 옵니다. u는 1 + 3 = 4를 택합니다. 최솟값을 준 이웃이 다음 홉이 됩니다.</translation>
    </message>
    <message>
        <source>Through v, w and x in turn, u&apos;s cost to z is min{2 + 5, 5 + 3, 1 + 3} = 4. That is the true least cost, found without a map.</source>
        <translation>v, w, x를 차례로 따져 보면 u에서 z까지의 비용은 min{2 + 5, 5 + 3, 1 + 3} = 4입니다. 지도 없이 진짜 최소 비용을 찾았습니다.</translation>
    </message>
    <message>
        <source>What if one router lies?</source>
        <translation>라우터 하나가 거짓말을 하면 어떻게 될까요?</translation>
    </message>
    <message>
        <source>First, with everyone honest: a packet from u reaches z through x and y, at a cost of 4.</source>
        <translation>먼저 모두가 정직할 때를 봅시다. u가 보낸 패킷은 x와 y를 거쳐 비용 4로 z에 도착합니다.</translation>
    </message>
    <message>
        <source>v claims to be next to everyone</source>
        <translation>v는 모두가 바로 옆에 있다고 주장합니다</translation>
    </message>
    <message>
        <source>v now says that it reaches every router at a cost of 0. A fault in its settings would be enough to cause this.</source>
        <translation>이제 v는 어느 라우터에나 비용 0으로 간다고 말합니다. 설정 실수 하나로도 생길 수 있는 일입니다.</translation>
    </message>
    <message>
        <source>Its neighbours believe it</source>
        <translation>이웃은 그 말을 믿습니다</translation>
    </message>
    <message>
        <source>u and x turn to v, at 2 + 0 = 2. They have no map against which to check the claim.</source>
        <translation>u와 x는 2 + 0 = 2인 v 쪽으로 돌아섭니다. 그 주장을 맞춰 볼 지도가 없기 때문입니다.</translation>
    </message>
    <message>
        <source>Quiet, and wrong</source>
        <translation>조용하지만 틀렸습니다</translation>
    </message>
    <message>
        <source>The packet from u now vanishes at v: a black hole. Converging shows only that the routers agree with what they were told.</source>
        <translation>이제 u가 보낸 패킷은 v에서 사라집니다. 블랙홀입니다. 수렴했다는 것은 라우터들이 들은 대로 맞췄다는 뜻일 뿐입니다.</translation>
    </message>
    <message>
        <source>Only the liar can end it</source>
        <translation>거짓말한 라우터만 끝낼 수 있습니다</translation>
    </message>
    <message>
        <source>Once v tells the truth again, u is back at 4 through x. Distance vector trusts every router, so a single one can mislead the rest.</source>
        <translation>v가 다시 진실을 말하면 u는 x를 거치는 비용 4로 돌아옵니다. 거리 벡터는 모든 라우터를 믿기 때문에, 단 하나가 나머지를 속일 수 있습니다.</translation>
    </message>
    <message>
        <source>Is it worth spreading the whole map?</source>
        <translation>지도 전체를 퍼뜨릴 가치가 있을까요?</translation>
    </message>
    <message>
        <source>Under link state each router tells everyone about its own links. Here that took 12 messages, and y holds the whole map.</source>
        <translation>링크 상태에서는 각 라우터가 자기 링크를 모두에게 알립니다. 여기서는 메시지 12개가 들었고, y는 전체 지도를 가지고 있습니다.</translation>
    </message>
    <message>
        <source>Distance vector spreads only costs</source>
        <translation>거리 벡터는 비용만 퍼뜨립니다</translation>
    </message>
    <message>
        <source>Each router tells only its neighbours, but about every destination. That took 10 messages: a little less, while all goes well.</source>
        <translation>각 라우터가 이웃에게만, 그 대신 모든 목적지에 대해 알립니다. 메시지는 10개가 들었습니다. 아무 일이 없을 때는 조금 더 적습니다.</translation>
    </message>
    <message>
        <source>The same bad news for both</source>
        <translation>둘에게 같은 나쁜 소식이 옵니다</translation>
    </message>
    <message>
        <source>x–y rises to 60. Under distance vector, y falls for an echo at 6. Under link state it has the map, and finds the true 51. Both loop, because z has not heard yet.</source>
        <translation>x–y가 60으로 오릅니다. 거리 벡터의 y는 메아리에 속아 6을 택합니다. 링크 상태의 y는 지도가 있으니 진짜 비용 51을 찾습니다. z가 아직 듣지 못해서 양쪽 모두 루프가 생깁니다.</translation>
    </message>
    <message>
        <source>Link state is already done</source>
        <translation>링크 상태는 벌써 끝났습니다</translation>
    </message>
    <message>
        <source>Its loop ended as soon as z heard, and it is quiet at t = 2. Distance vector still loops, and y has only counted to 8.</source>
        <translation>링크 상태의 루프는 z가 소식을 듣자마자 풀렸고, t = 2에 조용해졌습니다. 거리 벡터는 아직 루프를 돌고 있고, y는 겨우 8까지 셌습니다.</translation>
    </message>
    <message>
        <source>In all, link state sent 20 messages. Distance vector sent 106, or 18 with poisoned reverse.</source>
        <translation>링크 상태는 메시지를 모두 20개 보냈습니다. 거리 벡터는 106개를, 포이즌 리버스를 쓰면 18개를 보냈습니다.</translation>
    </message>
    <message>
        <source>Right-click a router and make it lie. Then choose Run ▸ Compare algorithms… and see whom it captures under each.</source>
        <translation>라우터를 오른쪽 클릭해 거짓말을 시켜 보십시오. 그런 다음 실행 ▸ 알고리즘 비교…에서 알고리즘마다 누가 속는지 보십시오.</translation>
    </message>
    <message>
        <source>Where does Dijkstra spend its time?</source>
        <translation>다익스트라는 어디에 시간을 쓸까요?</translation>
    </message>
    <message>
        <source>On finding the least D. A plain scan looks at every router outside N′. With n = 8 routers, that is 7 in the first step.</source>
        <translation>가장 작은 D를 찾는 데 씁니다. 단순 탐색은 N′ 밖의 라우터를 모두 살펴봅니다. 라우터가 n = 8개이니 첫 단계에서는 7개를 봅니다.</translation>
    </message>
    <message>
        <source>Each scan is one shorter</source>
        <translation>탐색은 매번 하나씩 짧아집니다</translation>
    </message>
    <message>
        <source>Each step moves one router into N′, so this scan looks at 6.</source>
        <translation>단계마다 라우터 하나가 N′에 들어가므로, 이번에는 6개를 살펴봅니다.</translation>
    </message>
    <message>
        <source>The scans add up</source>
        <translation>모두 더하면 꽤 큽니다</translation>
    </message>
    <message>
        <source>In all they look 28 times, which is nearly half of n². Twice the routers take about four times the work.</source>
        <translation>모두 28번을 살펴봅니다. n²의 절반에 가깝습니다. 라우터가 두 배가 되면 일은 네 배쯤 됩니다.</translation>
    </message>
    <message>
        <source>A heap grows far more slowly</source>
        <translation>힙을 쓰면 훨씬 천천히 늘어납니다</translation>
    </message>
    <message>
        <source>A heap keeps the least D on top, and needs no scan. With 200 routers the scan looks 19900 times, and the heap compares only 1453 times.</source>
        <translation>힙은 가장 작은 D를 맨 위에 두므로 탐색이 필요 없습니다. 라우터가 200개일 때 단순 탐색은 19900번을 살펴보지만, 힙은 1453번만 비교합니다.</translation>
    </message>
    <message>
        <source>Choose Run ▸ Growth… to count larger networks. How does flooding grow beside the two?</source>
        <translation>실행 ▸ 증가율…에서 더 큰 네트워크도 세어 보십시오. 이 둘에 비해 플러딩은 어떻게 늘어날까요?</translation>
    </message>
    <message>
        <source>Must routers compute routes at all?</source>
        <translation>라우터가 꼭 경로를 계산해야 할까요?</translation>
    </message>
    <message>
        <source>These run no routing algorithm. Each only reports its links to a controller, over a channel of its own. That takes 5 messages.</source>
        <translation>이 라우터들은 라우팅 알고리즘을 실행하지 않습니다. 별도의 채널로 컨트롤러에 자기 링크를 보고할 뿐입니다. 메시지 5개면 됩니다.</translation>
    </message>
    <message>
        <source>The controller fills in the tables</source>
        <translation>컨트롤러가 테이블을 채웁니다</translation>
    </message>
    <message>
        <source>It runs Dijkstra for each router and installs the tables, so a reaches e at 3. That is the control plane; forwarding by them is the data plane.</source>
        <translation>컨트롤러가 라우터마다 다익스트라를 실행해 테이블을 설치하니, a는 비용 3으로 e에 갑니다. 이것이 제어 평면이고, 그 테이블로 포워딩하는 것이 데이터 평면입니다.</translation>
    </message>
    <message>
        <source>The tables stay in the routers, so a packet from a still reaches e.</source>
        <translation>테이블은 라우터에 그대로 남아 있으므로, a가 보낸 패킷은 여전히 e에 도착합니다.</translation>
    </message>
    <message>
        <source>Now nobody can react</source>
        <translation>이제는 아무도 대응할 수 없습니다</translation>
    </message>
    <message>
        <source>d–e fails too. The packet is lost at the dead link, although another path to e exists.</source>
        <translation>d–e마저 끊어집니다. e로 가는 다른 경로가 있는데도 패킷은 끊어진 링크에서 사라집니다.</translation>
    </message>
    <message>
        <source>All routes depend on one machine</source>
        <translation>모든 경로가 한 대에 달려 있습니다</translation>
    </message>
    <message>
        <source>The controller returns, and with its new tables a reaches e at 6. This is why real networks keep spare controllers.</source>
        <translation>컨트롤러가 돌아와 새 테이블을 설치하자 a는 비용 6으로 e에 갑니다. 그래서 실제 네트워크는 예비 컨트롤러를 둡니다.</translation>
    </message>
    <message>
        <source>Switch to Link state, and send a packet from a to e after d–e fails. How soon does it arrive again?</source>
        <translation>링크 상태로 바꾸고, d–e가 끊어진 뒤에 a에서 e로 패킷을 보내 보십시오. 얼마 만에 다시 도착할까요?</translation>
    </message>
    <message>
        <source>What if no way is left at all?</source>
        <translation>남은 길이 하나도 없으면 어떻게 될까요?</translation>
    </message>
    <message>
        <source>First, all is well. The routes to A run along the cheap line, and E has a spare link at 10. Here a cost of 16 or more counts as ∞.</source>
        <translation>처음에는 아무 문제가 없습니다. A로 가는 경로는 싼 링크를 따라 이어지고, E에는 비용 10인 예비 링크가 있습니다. 여기서는 16 이상의 비용을 ∞로 봅니다.</translation>
    </message>
    <message>
        <source>Each believes the other</source>
        <translation>서로가 서로를 믿습니다</translation>
    </message>
    <message>
        <source>A–B fails. B takes C&apos;s old offer, 1 + 2 = 3, although that path ran through B itself.</source>
        <translation>A–B가 끊어집니다. B는 C의 예전 제안 1 + 2 = 3을 택합니다. 그 경로가 바로 B를 거치는데도 말입니다.</translation>
    </message>
    <message>
        <source>A real path ends the count</source>
        <translation>진짜 경로가 세기를 끝냅니다</translation>
    </message>
    <message>
        <source>The costs climb until t = 9, when E prefers its spare link at 10. From there the true costs will spread back along the line.</source>
        <translation>비용은 계속 오르다가, t = 9에 E가 비용 10인 예비 링크를 택합니다. 여기서부터 진짜 비용이 거꾸로 퍼져 나갑니다.</translation>
    </message>
    <message>
        <source>Now A is cut off</source>
        <translation>이제 A는 고립됩니다</translation>
    </message>
    <message>
        <source>The spare link fails too. Nobody can reach A, yet each router still has an offer from a neighbour, and the climb begins again.</source>
        <translation>예비 링크마저 끊어집니다. 아무도 A에 갈 수 없는데도 라우터마다 이웃의 제안이 남아 있어서, 비용이 다시 오르기 시작합니다.</translation>
    </message>
    <message>
        <source>The maximum stops the climb</source>
        <translation>최대 비용이 상승을 멈춥니다</translation>
    </message>
    <message>
        <source>C and E would now reach 16, the maximum, so they give up and say ∞.</source>
        <translation>C와 E는 이제 최대 비용인 16에 이르므로, 포기하고 ∞라고 알립니다.</translation>
    </message>
    <message>
        <source>∞ has to be a small number</source>
        <translation>∞는 작은 수여야 합니다</translation>
    </message>
    <message>
        <source>All is quiet at t = 6, and every router knows that A is gone. The price is that no real path may cost 16 or more.</source>
        <translation>t = 6에 조용해지고, 모든 라우터가 A에 갈 수 없다는 것을 압니다. 그 대가로 진짜 경로도 비용이 16 이상일 수 없습니다.</translation>
    </message>
    <message>
        <source>How fast does news of a travel?</source>
        <translation>a의 소식은 얼마나 빨리 퍼질까요?</translation>
    </message>
    <message>
        <source>At the start only its neighbours know a way to a: d at 1, and b over the dear link at 8.</source>
        <translation>처음에는 이웃만 a로 가는 길을 압니다. d는 비용 1로, b는 비싼 링크를 써서 8로 갑니다.</translation>
    </message>
    <message>
        <source>One link a round</source>
        <translation>한 라운드에 링크 하나씩</translation>
    </message>
    <message>
        <source>c, e and g now know of a. For c this first offer is a poor one: 1 + 8 = 9.</source>
        <translation>이제 c, e, g가 a를 압니다. 그런데 c가 받은 첫 제안은 1 + 8 = 9로 좋지 않습니다.</translation>
    </message>
    <message>
        <source>Cheap news can come late</source>
        <translation>싼 길의 소식이 늦게 올 수도 있습니다</translation>
    </message>
    <message>
        <source>The far corner hears last</source>
        <translation>먼 구석이 가장 늦게 듣습니다</translation>
    </message>
    <message>
        <source>c drops to 4, and i learns of a at last.</source>
        <translation>c는 4로 내려가고, i도 드디어 a를 알게 됩니다.</translation>
    </message>
    <message>
        <source>The longest path sets the time</source>
        <translation>가장 긴 경로가 시간을 정합니다</translation>
    </message>
    <message>
        <source>No least-cost path here has more than 4 links, so nothing changed after t = 3. A wider network needs more rounds.</source>
        <translation>여기에는 링크가 4개보다 많은 최소 비용 경로가 없어서, t = 3 이후로는 바뀐 것이 없습니다. 네트워크가 넓을수록 라운드가 더 필요합니다.</translation>
    </message>
    <message>
        <source>Go back to the start, right-click c and show how far its state spreads. When does it reach g?</source>
        <translation>처음으로 돌아가 c를 오른쪽 클릭하고 상태가 퍼지는 범위를 보십시오. g에는 언제 닿을까요?</translation>
    </message>
    <message>
        <source>Is the first way found the best?</source>
        <translation>처음 찾은 길이 가장 좋은 길일까요?</translation>
    </message>
    <message>
        <source>At the start only the neighbours of u have a finite D. Before each step, predict which router joins N′ and which estimates fall.</source>
        <translation>처음에는 u의 이웃만 D가 유한합니다. 한 단계 넘어가기 전에, 어느 라우터가 N′에 들어가고 어느 추정값이 줄어들지 예상해 보십시오.</translation>
    </message>
    <message>
        <source>A detour beats a direct link</source>
        <translation>돌아가는 길이 더 쌉니다</translation>
    </message>
    <message>
        <source>w joins at 3. The link from u to v costs 7, but through w it is 3 + 3 = 6.</source>
        <translation>w가 비용 3으로 들어옵니다. u에서 v로 가는 링크는 7이지만, w를 거치면 3 + 3 = 6입니다.</translation>
    </message>
    <message>
        <source>An estimate is only the best so far</source>
        <translation>추정값은 지금까지의 최선일 뿐입니다</translation>
    </message>
    <message>
        <source>x joins at 5, and z gets its first estimate, 5 + 9 = 14. But z is not in N′ yet.</source>
        <translation>x가 비용 5로 들어오고, z는 첫 추정값 5 + 9 = 14를 얻습니다. 하지만 z는 아직 N′에 들어가지 않았습니다.</translation>
    </message>
    <message>
        <source>More links, less cost</source>
        <translation>링크는 더 많고 비용은 더 적습니다</translation>
    </message>
    <message>
        <source>Routers join in order of cost</source>
        <translation>라우터는 비용 순서대로 들어옵니다</translation>
    </message>
    <message>
        <source>They joined at 3, 5, 6, 10 and 12. A later router cannot offer an earlier one a cheaper way, which is why an entry in N′ is final.</source>
        <translation>들어온 비용은 차례로 3, 5, 6, 10, 12입니다. 나중에 들어온 라우터가 앞의 라우터에게 더 싼 길을 줄 수는 없습니다. 그래서 N′에 들어간 값은 확정입니다.</translation>
    </message>
    <message>
        <source>What is the cheapest way from u to each router?</source>
        <translation>u에서 각 라우터까지 가장 싼 길은 무엇일까요?</translation>
    </message>
    <message>
        <source>N′ holds the routers whose least cost is certain. D(v) is the cheapest way to v found so far, and p(v) is the router just before v on that way.</source>
        <translation>N′에는 최소 비용이 확정된 라우터가 들어갑니다. D(v)는 지금까지 찾은 v까지의 가장 싼 비용이고, p(v)는 그 길에서 v 바로 앞에 오는 라우터입니다.</translation>
    </message>
    <message>
        <source>The nearest router is certain</source>
        <translation>가장 가까운 라우터는 확정입니다</translation>
    </message>
    <message>
        <source>x has the least D, 1, and any other way to it starts with a dearer link. Through x, w now costs 1 + 3 = 4 instead of 5.</source>
        <translation>x의 D가 1로 가장 작고, x로 가는 다른 길은 모두 더 비싼 링크로 시작합니다. x를 거치면 w의 비용은 5가 아니라 1 + 3 = 4가 됩니다.</translation>
    </message>
    <message>
        <source>A tie does no harm</source>
        <translation>동률이어도 괜찮습니다</translation>
    </message>
    <message>
        <source>v and y tie at 2. Either may join first, and the costs end the same. Through y, w improves again, to 2 + 1 = 3.</source>
        <translation>v와 y가 2로 같습니다. 어느 쪽을 먼저 넣어도 최종 비용은 같습니다. y를 거치면 w는 2 + 1 = 3으로 또 줄어듭니다.</translation>
    </message>
    <message>
        <source>Follow p backwards</source>
        <translation>p를 거꾸로 따라가 봅시다</translation>
    </message>
    <message>
        <source>w joins at 3, although its direct link to u costs 5. p leads back along the lit path: w, y, x, u.</source>
        <translation>w는 u와 바로 이어진 링크가 5인데도 비용 3으로 들어옵니다. p를 따라가면 밝게 표시된 경로 w, y, x, u가 나옵니다.</translation>
    </message>
    <message>
        <source>Only the first link is kept</source>
        <translation>첫 링크만 기억하면 됩니다</translation>
    </message>
    <message>
        <source>u forwards by the first link of each path. For z that is the link to x, although p(z) is y.</source>
        <translation>u는 각 경로의 첫 링크로 패킷을 내보냅니다. p(z)는 y이지만, z로 가는 패킷은 x로 보냅니다.</translation>
    </message>
    <message>
        <source>What can a router learn from its neighbours?</source>
        <translation>라우터는 이웃에게서 무엇을 배울 수 있을까요?</translation>
    </message>
    <message>
        <source>A vector lists a router&apos;s cost to every destination. At first x knows only its own links, so its vector is (0, 2, 7). Each router sends its vector to its neighbours.</source>
        <translation>벡터는 모든 목적지까지의 비용을 적은 목록입니다. 처음에 x는 자기 링크만 알기 때문에 벡터가 (0, 2, 7)입니다. 각 라우터는 자기 벡터를 이웃에게 보냅니다.</translation>
    </message>
    <message>
        <source>Add the link, and take the least</source>
        <translation>링크 비용을 더하고 최솟값을 고릅니다</translation>
    </message>
    <message>
        <source>x hears that y reaches z at 1. So its own cost to z is min{2 + 1, 7 + 0} = 3.</source>
        <translation>x는 y가 z까지 1에 간다는 것을 듣습니다. 그래서 x에서 z까지의 비용은 min{2 + 1, 7 + 0} = 3입니다.</translation>
    </message>
    <message>
        <source>Only a change is sent</source>
        <translation>바뀌었을 때만 보냅니다</translation>
    </message>
    <message>
        <source>Likewise z now reaches x at 3. x and z send their new vectors. y&apos;s has not changed, so y stays silent.</source>
        <translation>마찬가지로 z도 이제 3에 x로 갑니다. x와 z는 새 벡터를 보냅니다. y는 바뀐 것이 없으니 가만히 있습니다.</translation>
    </message>
    <message>
        <source>Silence means that it is done</source>
        <translation>조용해지면 끝난 것입니다</translation>
    </message>
    <message>
        <source>The new vectors improve nothing, so nobody sends. After 10 messages every router has its least costs, and none ever saw the map.</source>
        <translation>새 벡터로 나아지는 것이 없으니 아무도 보내지 않습니다. 메시지 10개 만에 모든 라우터가 최소 비용을 얻었습니다. 지도를 본 라우터는 하나도 없습니다.</translation>
    </message>
    <message>
        <source>How does a router get the whole map?</source>
        <translation>라우터는 전체 지도를 어떻게 얻을까요?</translation>
    </message>
    <message>
        <source>At first a knows only its own links. So every router lists its links in an advertisement, and sends that to each neighbour.</source>
        <translation>처음에 a는 자기 링크밖에 모릅니다. 그래서 모든 라우터가 자기 링크를 광고에 적어 이웃마다 보냅니다.</translation>
    </message>
    <message>
        <source>Follow one advertisement</source>
        <translation>광고 하나를 따라가 봅시다</translation>
    </message>
    <message>
        <source>d&apos;s advertisement is new to b and e. They store it, and pass it on over their other links.</source>
        <translation>b와 e는 d의 광고를 처음 받았습니다. 이를 저장하고 나머지 링크로 전달합니다.</translation>
    </message>
    <message>
        <source>Copies are dropped</source>
        <translation>사본은 버립니다</translation>
    </message>
    <message>
        <source>A router drops a copy that it already holds, so the flood ends. This advertisement took 8 messages, and all 5 together took 40.</source>
        <translation>이미 가진 광고의 사본은 버리기 때문에 플러딩이 끝납니다. 이 광고에는 메시지 8개가 들었고, 광고 5개를 모두 합치면 40개입니다.</translation>
    </message>
    <message>
        <source>Everyone has the same map</source>
        <translation>모두가 같은 지도를 갖습니다</translation>
    </message>
    <message>
        <source>a now holds every advertisement. It runs Dijkstra on them, and reaches e at 3.</source>
        <translation>이제 a는 모든 광고를 가지고 있습니다. 이것으로 다익스트라를 실행해 비용 3으로 e에 닿습니다.</translation>
    </message>
    <message>
        <source>Maps that differ can loop</source>
        <translation>지도가 서로 다르면 루프가 생깁니다</translation>
    </message>
    <message>
        <source>d–e fails. d turns back to b, but b has not heard yet: its map still has the link, and it still sends to d.</source>
        <translation>d–e가 끊어집니다. d는 b 쪽으로 돌리지만 b는 아직 소식을 듣지 못했습니다. b의 지도에는 그 링크가 남아 있어서 여전히 d로 보냅니다.</translation>
    </message>
    <message>
        <source>The next flood mends it</source>
        <translation>다음 플러딩이 바로잡습니다</translation>
    </message>
    <message>
        <source>The new advertisements took 12 messages. The maps agree again, and a reaches e at 6. The loop lasted only until the news arrived.</source>
        <translation>새 광고에 메시지 12개가 들었습니다. 지도가 다시 일치하고, a는 비용 6으로 e에 닿습니다. 루프는 소식이 도착할 때까지만 있었습니다.</translation>
    </message>
    <message>
        <source>Go back to the start, right-click a and follow its advertisement. Where are its copies dropped?</source>
        <translation>처음으로 돌아가 a를 오른쪽 클릭하고 그 광고를 따라가 보십시오. 사본은 어디에서 버려질까요?</translation>
    </message>
    <message>
        <source>How fast does a cheaper link become known?</source>
        <translation>링크가 싸지면 얼마나 빨리 알려질까요?</translation>
    </message>
    <message>
        <source>The network is quiet. y reaches x at 4, and z reaches it through y at 5. Now x–y is about to get cheaper.</source>
        <translation>네트워크는 조용합니다. y는 비용 4로, z는 y를 거쳐 5로 x에 갑니다. 이제 x–y가 싸집니다.</translation>
    </message>
    <message>
        <source>y sees it at once</source>
        <translation>y는 곧바로 압니다</translation>
    </message>
    <message>
        <source>x–y drops to 1. y lowers its cost to 1, and tells z.</source>
        <translation>x–y가 1로 내려갑니다. y는 자기 비용을 1로 낮추고 z에게 알립니다.</translation>
    </message>
    <message>
        <source>z hears it one round later</source>
        <translation>z는 한 라운드 뒤에 듣습니다</translation>
    </message>
    <message>
        <source>z lowers its cost from 5 to 1 + 1 = 2.</source>
        <translation>z는 비용을 5에서 1 + 1 = 2로 낮춥니다.</translation>
    </message>
    <message>
        <source>Which way is best from home to shop?</source>
        <translation>home에서 shop까지 어느 길이 가장 좋을까요?</translation>
    </message>
    <message>
        <source>There are three: a wide but slow satellite, a quick but untrusted café, and a narrow private line. It depends on what you count as cost.</source>
        <translation>길은 세 가지입니다. 대역폭은 넓지만 느린 위성, 빠르지만 믿을 수 없는 카페, 그리고 좁은 전용선입니다. 답은 무엇을 비용으로 보느냐에 달려 있습니다.</translation>
    </message>
    <message>
        <source>A file transfer wants bandwidth</source>
        <translation>파일 전송에는 대역폭이 중요합니다</translation>
    </message>
    <message>
        <source>Here a link costs 1000 ÷ its Mbit/s. The path over the satellite costs 2 + 2 = 4, the least of the three.</source>
        <translation>여기서는 1000을 Mbit/s로 나눈 값이 링크 비용입니다. 위성 경로의 비용이 2 + 2 = 4로, 셋 가운데 가장 작습니다.</translation>
    </message>
    <message>
        <source>A call wants a short delay</source>
        <translation>통화에는 짧은 지연이 중요합니다</translation>
    </message>
    <message>
        <source>Now the costs are milliseconds. The satellite takes 260 and the private line 30, so the call goes through the café in 10.</source>
        <translation>이번에는 밀리초가 비용입니다. 위성은 260, 전용선은 30이 걸리므로, 통화는 10이 걸리는 카페로 갑니다.</translation>
    </message>
    <message>
        <source>A payment wants trust</source>
        <translation>결제에는 신뢰가 중요합니다</translation>
    </message>
    <message>
        <source>A rule does that, not a number: the untrusted links are left out. The quickest path that remains is the private line, at 30.</source>
        <translation>이것은 숫자가 아니라 규칙으로 해결합니다. 믿을 수 없는 링크를 아예 빼는 것입니다. 남은 경로 가운데 가장 빠른 것은 비용 30인 전용선입니다.</translation>
    </message>
    <message>
        <source>The costs are the policy</source>
        <translation>비용이 곧 정책입니다</translation>
    </message>
    <message>
        <source>Given these costs, Dijkstra picks the private line by itself. The algorithm only adds up; whoever chooses the costs chooses the path.</source>
        <translation>이 비용을 주면 다익스트라는 알아서 전용선을 고릅니다. 알고리즘은 더하기만 할 뿐이고, 비용을 정하는 사람이 경로를 정합니다.</translation>
    </message>
    <message>
        <source>Under Options, set the cost model to hop count. Which paths tie, and would any of the three users be happy?</source>
        <translation>옵션에서 비용 모델을 홉 수로 바꿔 보십시오. 어느 경로끼리 비용이 같아질까요? 세 사용자 가운데 만족할 사람이 있을까요?</translation>
    </message>
    <message>
        <source>What must a router know about a network?</source>
        <translation>라우터는 네트워크에 대해 무엇을 알아야 할까요?</translation>
    </message>
    <message>
        <source>Only which routers are linked, and what each link costs. That is a graph G = (N, E), here with 5 routers and 6 links.</source>
        <translation>어느 라우터끼리 이어져 있는지, 각 링크의 비용이 얼마인지만 알면 됩니다. 이것이 그래프 G = (N, E)입니다. 여기에는 라우터 5개와 링크 6개가 있습니다.</translation>
    </message>
    <message>
        <source>A path costs the sum of its links</source>
        <translation>경로의 비용은 링크 비용의 합입니다</translation>
    </message>
    <message>
        <source>a → b → c follows links and meets no router twice, so it is a path. It costs 2 + 1 = 3.</source>
        <translation>a → b → c는 링크를 따라가면서 같은 라우터를 두 번 지나지 않으므로 경로입니다. 비용은 2 + 1 = 3입니다.</translation>
    </message>
    <message>
        <source>Fewer links need not be cheaper</source>
        <translation>링크가 적다고 싼 것은 아닙니다</translation>
    </message>
    <message>
        <source>The direct link from a to c costs 5. The path through b has more links, and costs only 3.</source>
        <translation>a에서 c로 바로 가는 링크는 비용이 5입니다. b를 거치면 링크는 더 많지만 비용은 3밖에 되지 않습니다.</translation>
    </message>
    <message>
        <source>A cycle only adds cost</source>
        <translation>사이클은 비용만 늘립니다</translation>
    </message>
    <message>
        <source>a → b → c → a costs 8 and ends where it began. So a least-cost path never needs to go round a cycle.</source>
        <translation>a → b → c → a는 비용 8을 들이고 제자리로 돌아옵니다. 그러니 최소 비용 경로가 사이클을 돌 이유는 없습니다.</translation>
    </message>
    <message>
        <source>The least-cost paths make a tree</source>
        <translation>최소 비용 경로를 모으면 트리가 됩니다</translation>
    </message>
    <message>
        <source>The 4 thick links join all 5 routers without a cycle: a spanning tree. Finding this tree is what a routing algorithm does.</source>
        <translation>굵은 링크 4개가 라우터 5개를 사이클 없이 모두 잇습니다. 신장 트리입니다. 라우팅 알고리즘이 하는 일이 바로 이 트리를 찾는 것입니다.</translation>
    </message>
    <message>
        <source>What if a link costs as much as its traffic?</source>
        <translation>트래픽만큼 링크 비용을 매기면 어떻게 될까요?</translation>
    </message>
    <message>
        <source>b and d each send 1 to a, and c sends 0.1. Each load sets the cost beside it: 1.1 from b to a, and 1 from d to a.</source>
        <translation>b와 d는 a로 1씩, c는 0.1을 보냅니다. 부하가 곧 비용이 되어, b에서 a로는 1.1, d에서 a로는 1입니다.</translation>
    </message>
    <message>
        <source>Everyone flees the busy side</source>
        <translation>모두가 붐비는 쪽을 피합니다</translation>
    </message>
    <message>
        <source>The way through d was cheaper, so b and c both moved there. Now d → a carries 2.1, and b → a costs 0.</source>
        <translation>d를 거치는 길이 더 쌌기 때문에 b와 c가 함께 옮겨 갔습니다. 이제 d → a에 2.1이 흐르고, b → a의 비용은 0입니다.</translation>
    </message>
    <message>
        <source>And flees back</source>
        <translation>그리고 다시 반대쪽으로 몰립니다</translation>
    </message>
    <message>
        <source>All three move to the empty side, and b → a carries 2.1. Each choice was right for the old loads, and wrong for the loads that it caused.</source>
        <translation>셋 모두 빈 쪽으로 옮겨 가서 b → a에 2.1이 흐릅니다. 이전 부하로 보면 옳은 선택이었지만, 그 선택이 만든 부하로 보면 틀린 선택입니다.</translation>
    </message>
    <message>
        <source>It never settles</source>
        <translation>끝내 안정되지 않습니다</translation>
    </message>
    <message>
        <source>Does poison stop every loop?</source>
        <translation>포이즌 리버스는 모든 루프를 막을까요?</translation>
    </message>
    <message>
        <source>z reaches x through w and y, at 6. It tells ∞ only to its next hop, w. To y it still says 6, so y sees a second way to x that costs 9.</source>
        <translation>z는 w와 y를 거쳐 비용 6으로 x에 갑니다. ∞는 다음 홉인 w에게만 알리고, y에게는 여전히 6이라고 합니다. y에게는 9짜리 제안인 셈입니다.</translation>
    </message>
    <message>
        <source>A loop of three</source>
        <translation>셋이 도는 루프</translation>
    </message>
    <message>
        <source>Nobody breaks the rule</source>
        <translation>규칙을 어긴 라우터는 없습니다</translation>
    </message>
    <message>
        <source>No router routes straight back to the one that routes through it. So the loop goes on, and each lap adds its cost of 5: y has gone from 9 to 14.</source>
        <translation>자기를 거치는 라우터에게 곧바로 되돌려 보내는 라우터는 없습니다. 그래서 루프는 이어지고, 한 바퀴마다 그 비용 5가 더해집니다. y는 9에서 14가 되었습니다.</translation>
    </message>
    <message>
        <source>Only a real path ends it</source>
        <translation>진짜 경로가 나와야 끝납니다</translation>
    </message>
    <message>
        <source>At t = 26, z&apos;s direct link at 50 is at last the better choice, and the loop breaks.</source>
        <translation>t = 26이 되어서야 z에게 비용 50인 직접 링크가 더 나은 선택이 되고, 루프가 풀립니다.</translation>
    </message>
    <message>
        <source>Poison stops only loops of two</source>
        <translation>포이즌 리버스는 둘 사이의 루프만 막습니다</translation>
    </message>
    <message>
        <source>Can z keep y from believing its echo?</source>
        <translation>y가 메아리를 믿지 않게 z가 막을 수 있을까요?</translation>
    </message>
    <message>
        <source>z has just begun to reach x through y, at 5. By the new rule, it tells its next hop, y, that its cost to x is ∞.</source>
        <translation>z는 방금 y를 거쳐 비용 5로 x에 가기 시작했습니다. 새 규칙에 따라, 다음 홉인 y에게는 x까지의 비용이 ∞라고 알립니다.</translation>
    </message>
    <message>
        <source>y has no false offer now</source>
        <translation>이제 y에게는 거짓 제안이 없습니다</translation>
    </message>
    <message>
        <source>y holds ∞ from z, so the way through z cannot tempt it. Only its own link is left, at 4.</source>
        <translation>y는 z에게서 ∞를 받았으니 z를 거치는 길에 끌릴 일이 없습니다. 비용 4인 자기 링크만 남습니다.</translation>
    </message>
    <message>
        <source>The link gets dearer</source>
        <translation>링크가 비싸집니다</translation>
    </message>
    <message>
        <source>x–y rises to 60. y keeps its own link, and honestly reports 60.</source>
        <translation>x–y가 60으로 오릅니다. y는 자기 링크를 그대로 쓰고, 솔직하게 60이라고 알립니다.</translation>
    </message>
    <message>
        <source>z switches</source>
        <translation>z가 길을 바꿉니다</translation>
    </message>
    <message>
        <source>z takes its direct link at 50. It no longer goes through y, so it now tells y the truth.</source>
        <translation>z는 비용 50인 직접 링크를 택합니다. 더는 y를 거치지 않으니, 이제 y에게 진짜 비용을 알립니다.</translation>
    </message>
    <message>
        <source>y follows</source>
        <translation>y가 뒤따릅니다</translation>
    </message>
    <message>
        <source>A white lie prevents the count</source>
        <translation>선의의 거짓말이 세기를 없앱니다</translation>
    </message>
    <message>
        <source>After the same change, all is quiet at t = 3 with poisoned reverse, and at t = 47 without it.</source>
        <translation>같은 변화가 일어나도 포이즌 리버스를 쓰면 t = 3에, 쓰지 않으면 t = 47에 조용해집니다.</translation>
    </message>
    <message>
        <source>Choose Options ▸ Without and with split horizon. Is staying silent as quick a cure as saying ∞?</source>
        <translation>옵션에서 스플릿 호라이즌을 쓸 때와 안 쓸 때를 나란히 놓아 보십시오. 말하지 않는 것도 ∞라고 말하는 것만큼 빠른 해결책일까요?</translation>
    </message>
    <message>
        <source>Confirmed</source>
        <translation>확정</translation>
    </message>
    <message>
        <source>Tentative</source>
        <translation>잠정</translation>
    </message>
    <message>
        <source>L and Path, iteration %1</source>
        <translation>L과 경로, 반복 %1</translation>
    </message>
    <message>
        <source>In T</source>
        <translation>T에 포함</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>예</translation>
    </message>
    <message>
        <source>Confirmed and Tentative</source>
        <translation>확정과 잠정</translation>
    </message>
    <message>
        <source>L and Path</source>
        <translation>L과 경로</translation>
    </message>
    <message>
        <source>Work</source>
        <translation>작업량</translation>
    </message>
    <message>
        <source>Work of finding the least D</source>
        <translation>가장 작은 D를 찾는 작업량</translation>
    </message>
    <message>
        <source>In all</source>
        <translation>누계</translation>
    </message>
    <message>
        <source>news of %1 on its way</source>
        <translation>전달 중인 %1의 소식</translation>
    </message>
    <message>
        <source>%1 counts as ∞</source>
        <translation>%1 이상은 ∞</translation>
    </message>
    <message>
        <source>Costs</source>
        <translation>비용</translation>
    </message>
    <message>
        <source>Via neighbours</source>
        <translation>이웃별 비용</translation>
    </message>
    <message>
        <source>Costs from %1</source>
        <translation>%1에서의 비용</translation>
    </message>
    <message>
        <source>At %1, via each neighbour</source>
        <translation>%1의 이웃별 비용</translation>
    </message>
    <message>
        <source>via %1</source>
        <translation>%1 경유</translation>
    </message>
    <message>
        <source>advertisements on their way to %1</source>
        <translation>%1 라우터로 가는 광고</translation>
    </message>
    <message>
        <source>%1&apos;s advertisement on its way</source>
        <translation>전달 중인 %1의 광고</translation>
    </message>
    <message>
        <source>Loads at t = %1, and the costs that they give</source>
        <translation>t = %1의 부하와 그에 따른 비용</translation>
    </message>
    <message>
        <source>Plain numbers: costs, which choose the routes at t = %1</source>
        <translation>테두리 없는 숫자: t = %1의 경로를 정할 비용</translation>
    </message>
    <message>
        <source>The costs from t = %1 choose new routes, and those make new loads. Demands that change path: %2.</source>
        <translation>t = %1의 비용으로 새 경로를 정하고, 그 경로가 새 부하를 만듭니다. 경로가 바뀐 수요: %2개.</translation>
    </message>
    <message>
        <source>poisoned</source>
        <translation>포이즌</translation>
    </message>
    <message>
        <source>Other messages on their way: %1</source>
        <translation>그 밖에 전달 중인 메시지: %1</translation>
    </message>
    <message>
        <source>Converged: some routers cannot reach each other, and their tables say ∞.</source>
        <translation>수렴: 서로 닿을 수 없는 라우터가 있고, 그 테이블에는 ∞가 적혀 있습니다.</translation>
    </message>
    <message>
        <source>Converged: %1 cannot be reached, and every table says ∞.</source>
        <translation>수렴: %1에는 갈 수 없고, 모든 테이블에 ∞가 적혀 있습니다.</translation>
    </message>
    <message>
        <source>All vectors</source>
        <translation>모든 벡터</translation>
    </message>
    <message>
        <source>Show only the network</source>
        <translation>네트워크만 보기</translation>
    </message>
    <message>
        <source>Steps</source>
        <comment>how many</comment>
        <translation>단계 수</translation>
    </message>
    <message>
        <source>With a loop</source>
        <translation>루프 단계</translation>
    </message>
    <message>
        <source>Growth of the work with n routers</source>
        <translation>라우터 수 n에 따른 작업량 증가</translation>
    </message>
    <message>
        <source>%1 has no runs to stand side by side.</source>
        <translation>%1에는 나란히 놓을 실행이 없습니다.</translation>
    </message>
    <message>
        <source>%1: not quiet at t = %2.</source>
        <translation>%1: t = %2에 아직 안정되지 않음.</translation>
    </message>
    <message>
        <source>%1: quiet at t = %2.</source>
        <translation>%1: t = %2에 안정.</translation>
    </message>
    <message>
        <source>%1: quiet at t = %2, but wrong.</source>
        <translation>%1: t = %2에 안정되었으나 틀림.</translation>
    </message>
    <message>
        <source>Light the path on to here</source>
        <translation>여기까지 경로 밝히기</translation>
    </message>
    <message>
        <source>Light a path from here</source>
        <translation>여기서부터 경로 밝히기</translation>
    </message>
    <message>
        <source>The usual one</source>
        <translation>기본</translation>
    </message>
    <message>
        <source>Dark background</source>
        <translation>어두운 배경</translation>
    </message>
    <message>
        <source>Ta&amp;ble</source>
        <translation>표(&amp;B)</translation>
    </message>
    <message>
        <source>Scenes, a slide for each</source>
        <translation>장면마다 슬라이드 한 장</translation>
    </message>
    <message>
        <source>Scene %1</source>
        <translation>장면 %1</translation>
    </message>
    <message>
        <source>This is no longer the run that the scene was written for, so its note is left out.</source>
        <translation>이 장면을 쓸 때의 실행과 달라져서 설명을 싣지 않았습니다.</translation>
    </message>
    <message>
        <source>Scenes</source>
        <translation>장면</translation>
    </message>
    <message>
        <source>Choose a lesson, and go through its scenes with →.</source>
        <translation>레슨을 고르고 → 키로 장면을 넘기십시오.</translation>
    </message>
    <message>
        <source>Lesson</source>
        <translation>레슨</translation>
    </message>
    <message>
        <source>A task that is shown after the last scene.</source>
        <translation>마지막 장면 뒤에 보여 줄 과제입니다.</translation>
    </message>
    <message>
        <source>Edit lesson</source>
        <translation>레슨 편집</translation>
    </message>
    <message>
        <source>Skip the steps before it</source>
        <translation>앞의 단계 건너뛰기</translation>
    </message>
    <message>
        <source>Back to the scene</source>
        <translation>장면으로 돌아가기</translation>
    </message>
    <message>
        <source>Previous scene</source>
        <translation>이전 장면</translation>
    </message>
    <message>
        <source>Next scene</source>
        <translation>다음 장면</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>제목</translation>
    </message>
    <message>
        <source>A sentence or two about what the picture shows.</source>
        <translation>그림이 보여 주는 것을 한두 문장으로 쓰십시오.</translation>
    </message>
    <message>
        <source>Now try this</source>
        <translation>직접 해 보기</translation>
    </message>
    <message>
        <source>This is no longer the lesson&apos;s run</source>
        <translation>이제 레슨의 실행과 다릅니다</translation>
    </message>
    <message>
        <source>The scene&apos;s note is hidden, because it may not be true of this run.</source>
        <translation>이 실행에는 맞지 않을 수 있어서 장면의 설명을 숨겼습니다.</translation>
    </message>
    <message>
        <source>Its task was: %1</source>
        <translation>레슨의 과제: %1</translation>
    </message>
    <message>
        <source>Edit</source>
        <translation>편집</translation>
    </message>
    <message>
        <source>Edit scene</source>
        <translation>장면 편집</translation>
    </message>
    <message>
        <source>Add scene</source>
        <translation>장면 추가</translation>
    </message>
    <message>
        <source>Update to this view</source>
        <translation>지금 화면으로 갱신</translation>
    </message>
    <message>
        <source>Update scene</source>
        <translation>장면 갱신</translation>
    </message>
    <message>
        <source>Its note still holds</source>
        <translation>설명이 여전히 맞음</translation>
    </message>
    <message>
        <source>Delete scene</source>
        <translation>장면 삭제</translation>
    </message>
    <message>
        <source>Move earlier</source>
        <translation>앞으로 옮기기</translation>
    </message>
    <message>
        <source>Move later</source>
        <translation>뒤로 옮기기</translation>
    </message>
    <message>
        <source>Move scene</source>
        <translation>장면 옮기기</translation>
    </message>
    <message>
        <source>Tables changed</source>
        <translation>테이블이 바뀜</translation>
    </message>
    <message>
        <source>Network changed</source>
        <translation>네트워크가 바뀜</translation>
    </message>
    <message>
        <source>More</source>
        <translation>더 보기</translation>
    </message>
    <message>
        <source>&amp;Add scene</source>
        <translation>장면 추가(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Edit this scene&apos;s words</source>
        <translation>이 장면의 글 편집(&amp;E)</translation>
    </message>
    <message>
        <source>Arrange the &amp;scenes</source>
        <translation>장면 정리(&amp;S)</translation>
    </message>
    <message>
        <source>Lesson &amp;title and task…</source>
        <translation>레슨 제목과 과제(&amp;T)…</translation>
    </message>
    <message>
        <source>Next panel</source>
        <translation>다음 패널</translation>
    </message>
    <message>
        <source>show the next panel</source>
        <translation>다음 패널 보기</translation>
    </message>
    <message>
        <source>Step forward, skipping nothing</source>
        <translation>건너뛰지 않고 한 단계 앞으로</translation>
    </message>
    <message>
        <source>The events disturb the routes to %1 most.</source>
        <translation>이벤트는 %1까지의 경로를 가장 많이 바꿉니다.</translation>
    </message>
    <message>
        <source>Show those</source>
        <translation>그 경로 보기</translation>
    </message>
    <message>
        <source>L(%1), path</source>
        <translation>L(%1), 경로</translation>
    </message>
    <message>
        <source>--%1 has no effect here, because each scene has its own.</source>
        <translation>장면마다 자기 값이 있으므로 --%1 옵션은 여기서 효과가 없습니다.</translation>
    </message>
    <message>
        <source>The network has changed, so the note is hidden. If it still holds, say so under Lessons ▸ Arrange the scenes.</source>
        <translation>네트워크가 바뀌어 설명을 숨겼습니다. 여전히 맞는 설명이면 레슨 ▸ 장면 정리에서 확인해 주십시오.</translation>
    </message>
    <message>
        <source>The picture has left the scene</source>
        <translation>그림이 장면에서 벗어났습니다</translation>
    </message>
    <message>
        <source>On the way to scene %1</source>
        <translation>%1번 장면으로 가는 중</translation>
    </message>
    <message>
        <source>Put the network back</source>
        <translation>네트워크 되돌리기</translation>
    </message>
    <message>
        <source>The network is as it was for this scene. Undo brings your edits of it back.</source>
        <translation>네트워크를 이 장면의 것으로 되돌렸습니다. 실행 취소를 하면 편집한 내용이 돌아옵니다.</translation>
    </message>
    <message>
        <source>Carried: %1</source>
        <translation>이어진 오류: %1</translation>
    </message>
    <message>
        <source>Mark: %1%.</source>
        <translation>점수: %1%.</translation>
    </message>
    <message>
        <source>Unread: %1, “%2”</source>
        <translation>판독 불가: %1, “%2”</translation>
    </message>
    <message>
        <source>%1 is one of the answers. Give the marks another name.</source>
        <translation>%1 파일은 답안 중 하나입니다. 점수 파일에 다른 이름을 붙이십시오.</translation>
    </message>
    <message>
        <source>Mark answers: text files, workbooks, folders or ZIP archives.</source>
        <translation>답안을 채점합니다: 텍스트 파일, 통합 문서, 폴더 또는 ZIP 압축 파일.</translation>
    </message>
    <message>
        <source>text, json, summary, or csv, which is the default for several answers.</source>
        <translation>text, json, summary 또는 csv. 답안이 여러 개이면 csv가 기본값입니다.</translation>
    </message>
    <message>
        <source>Save the marks: .xlsx, .csv or .json.</source>
        <translation>점수를 저장합니다: .xlsx, .csv 또는 .json.</translation>
    </message>
    <message>
        <source>Write a page for each answer, and the class&apos;s summary, into this folder.</source>
        <translation>답안별 페이지와 학급 요약을 이 폴더에 씁니다.</translation>
    </message>
    <message>
        <source>Give no marks for entries that carry a mistake on.</source>
        <translation>앞의 오류에서 이어진 항목에 점수를 주지 않습니다.</translation>
    </message>
    <message>
        <source>The seed is %1. Give --seed %1 to make these exercises again.</source>
        <translation>시드는 %1입니다. 같은 문제를 다시 만들려면 --seed %1 옵션을 지정하십시오.</translation>
    </message>
    <message>
        <source>The seed is %1, which gives the same exercises every time. For others, give --seed new.</source>
        <translation>시드가 %1이므로 매번 같은 문제가 나옵니다. 다른 문제를 만들려면 --seed new 옵션을 지정하십시오.</translation>
    </message>
    <message>
        <source>The table to fill in; by default the topic&apos;s first: %1</source>
        <translation>채울 테이블. 기본값은 주제의 첫 번째 테이블입니다: %1</translation>
    </message>
    <message>
        <source>The same seed gives the same exercise. The default is 1, and new draws a fresh one.</source>
        <translation>시드가 같으면 같은 문제가 나옵니다. 기본값은 1이고, new를 지정하면 새 시드를 뽑습니다.</translation>
    </message>
    <message>
        <source>The worksheet: .pdf, .tex, .xlsx or .csv. With .hopstep, only the scenarios.</source>
        <translation>문제지: .pdf, .tex, .xlsx 또는 .csv. .hopstep이면 시나리오만 저장합니다.</translation>
    </message>
    <message>
        <source>The answer key: .pdf, .tex, .xlsx or .csv.</source>
        <translation>정답지: .pdf, .tex, .xlsx 또는 .csv.</translation>
    </message>
    <message>
        <source>The file is damaged or cut short. Download or save it again.</source>
        <translation>파일이 손상되었거나 중간에 잘렸습니다. 다시 내려받거나 저장하십시오.</translation>
    </message>
    <message>
        <source>The archive has more than %1 entries. Split it.</source>
        <translation>압축 파일의 항목이 %1개를 넘습니다. 나누어 압축하십시오.</translation>
    </message>
    <message>
        <source>The file is packed by a method that Hopstep cannot read. Unpack it first.</source>
        <translation>Hopstep이 읽을 수 없는 방식으로 압축된 파일입니다. 먼저 압축을 푸십시오.</translation>
    </message>
    <message>
        <source>The archive unpacks to more than %1 MB. Split it.</source>
        <translation>압축 파일을 풀면 %1 MB를 넘습니다. 나누어 압축하십시오.</translation>
    </message>
    <message>
        <source>The file unpacks to more than %1 MB.</source>
        <translation>이 파일은 압축을 풀면 %1 MB를 넘습니다.</translation>
    </message>
    <message>
        <source>The file is protected by a password. Save it without one.</source>
        <translation>파일에 암호가 걸려 있습니다. 암호 없이 저장하십시오.</translation>
    </message>
    <message>
        <source>This is not an .xlsx or .ods workbook.</source>
        <translation>.xlsx 또는 .ods 통합 문서가 아닙니다.</translation>
    </message>
    <message>
        <source>This workbook has the old .xls format. Save it as .xlsx.</source>
        <translation>예전 .xls 형식의 통합 문서입니다. .xlsx 형식으로 저장하십시오.</translation>
    </message>
    <message>
        <source>The workbook reaches over more than %1 cells or %2 characters. Copy the tables into a new one.</source>
        <translation>통합 문서가 셀 %1개 또는 글자 %2자를 넘습니다. 테이블을 새 통합 문서에 복사하십시오.</translation>
    </message>
    <message>
        <source>The workbook could not be made: %1</source>
        <translation>통합 문서를 만들 수 없습니다: %1</translation>
    </message>
    <message>
        <source>The workbook is damaged. Open it in a spreadsheet program, and save it again.</source>
        <translation>통합 문서가 손상되었습니다. 스프레드시트 프로그램에서 열어 다시 저장하십시오.</translation>
    </message>
    <message>
        <source>This format does not keep what the worksheet asks.</source>
        <translation>이 형식에는 문제지가 묻는 내용이 저장되지 않습니다.</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>이름</translation>
    </message>
    <message>
        <source>ID</source>
        <translation>학번</translation>
    </message>
    <message>
        <source>Percent</source>
        <translation>백분율</translation>
    </message>
    <message>
        <source>Flags</source>
        <translation>주의</translation>
    </message>
    <message>
        <source>%1 must end in .xlsx, .csv or .json.</source>
        <translation>%1 파일은 .xlsx, .csv 또는 .json으로 끝나야 합니다.</translation>
    </message>
    <message>
        <source>Marked: %1 of %2 answers.</source>
        <translation>채점: 답안 %2개 중 %1개.</translation>
    </message>
    <message>
        <source>Median: %1%.</source>
        <translation>중앙값: %1%.</translation>
    </message>
    <message>
        <source>Full marks: %1.</source>
        <translation>만점: %1개.</translation>
    </message>
    <message>
        <source>With unread entries: %1.</source>
        <translation>판독 불가 항목이 있는 답안: %1개.</translation>
    </message>
    <message>
        <source>Sharing an ID: %1.</source>
        <translation>학번이 겹치는 답안: %1개.</translation>
    </message>
    <message>
        <source>Variant %1, %2</source>
        <translation>유형 %1, %2</translation>
    </message>
    <message>
        <source>Commonest mistakes</source>
        <translation>가장 흔한 오류</translation>
    </message>
    <message>
        <source>Answers</source>
        <translation>답안</translation>
    </message>
    <message>
        <source>Entries</source>
        <translation>항목</translation>
    </message>
    <message>
        <source>Example</source>
        <translation>예</translation>
    </message>
    <message>
        <source>Duplicate: %1 submissions have the ID %2.</source>
        <translation>중복: 학번이 %2인 제출물이 %1개입니다.</translation>
    </message>
    <message>
        <source>This does not look like an answer for this network. It states variant %1, and this is variant %2.</source>
        <translation>이 네트워크의 답안이 아닌 것 같습니다. 답안에 적힌 유형은 %1, 이 네트워크의 유형은 %2입니다.</translation>
    </message>
    <message>
        <source>This does not look like an answer for this network. It states variant %1, but fits variant %2.</source>
        <translation>이 네트워크의 답안이 아닌 것 같습니다. 답안에 적힌 유형은 %1이지만, 내용은 유형 %2에 맞습니다.</translation>
    </message>
    <message>
        <source>This is a picture or a PDF, which has to be marked by hand.</source>
        <translation>그림이나 PDF이므로 직접 채점해야 합니다.</translation>
    </message>
    <message>
        <source>There are no answers in it.</source>
        <translation>안에 답안이 없습니다.</translation>
    </message>
    <message>
        <source>%1 is taken before %2, which costs less.</source>
        <translation>%1의 순서가 비용이 더 낮은 %2보다 앞섭니다.</translation>
    </message>
    <message>
        <source>line %1</source>
        <translation>%1번째 줄</translation>
    </message>
    <message>
        <source>the forwarding table in %1</source>
        <translation>%1의 포워딩 테이블</translation>
    </message>
    <message>
        <source>This does not look like an answer for this network.</source>
        <translation>이 네트워크의 답안이 아닌 것 같습니다.</translation>
    </message>
    <message>
        <source>Its numbers fit no reading of its tables. It may be for another variant or exercise.</source>
        <translation>표를 어떻게 읽어도 숫자가 맞지 않습니다. 다른 유형이나 다른 문제의 답안일 수 있습니다.</translation>
    </message>
    <message>
        <source>No table of the routers %1 was found. Start with a header row: Step, N&apos; and the routers for Dijkstra; t, Router and the routers for vectors; or Destination, Next hop and Cost.</source>
        <translation>라우터 %1의 표를 찾지 못했습니다. 머리글 행으로 시작하십시오. 다익스트라는 단계, N&apos;, 라우터들, 벡터는 t, 라우터, 라우터들, 포워딩 테이블은 목적지, 다음 홉, 비용입니다.</translation>
    </message>
    <message>
        <source>The worksheet does not ask for the table at line %1, so it earns nothing.</source>
        <translation>%1번째 줄의 표는 문제지에서 요구하지 않으므로 점수가 없습니다.</translation>
    </message>
    <message>
        <source>None of the %1 entries is filled in.</source>
        <translation>항목 %1개가 모두 비어 있습니다.</translation>
    </message>
    <message>
        <source>Carried</source>
        <translation>이어짐</translation>
    </message>
    <message>
        <source>Missing</source>
        <translation>누락</translation>
    </message>
    <message>
        <source>Unread</source>
        <translation>판독 불가</translation>
    </message>
    <message>
        <source>Wrong</source>
        <translation>오답</translation>
    </message>
    <message>
        <source>Read as: %1.</source>
        <translation>읽은 방식: %1.</translation>
    </message>
    <message>
        <source>Of the mistakes, carried on correctly from an earlier one: %1.</source>
        <translation>그중 앞의 오류에서 올바르게 이어진 것: %1개.</translation>
    </message>
    <message>
        <source>Unread, for a person to judge: %1.</source>
        <translation>사람이 판단해야 할 판독 불가 항목: %1개.</translation>
    </message>
    <message>
        <source>Missing: %1.</source>
        <translation>누락: %1개.</translation>
    </message>
    <message>
        <source>The whole answer would have more than a million entries, which is too many to mark.</source>
        <translation>전체 답안의 항목이 100만 개를 넘어 채점할 수 없습니다.</translation>
    </message>
    <message>
        <source>The topic %1 has no table “%2”. Its tables are: %3.</source>
        <translation>%1 주제에는 “%2” 테이블이 없습니다. 쓸 수 있는 테이블: %3.</translation>
    </message>
    <message>
        <source>Enter checks one field and goes to the next.</source>
        <translation>Enter를 누르면 한 칸을 확인하고 다음 칸으로 갑니다.</translation>
    </message>
    <message>
        <source>Check your answer as it stands.</source>
        <translation>지금 답을 그대로 확인하십시오.</translation>
    </message>
    <message>
        <source>Go on with the other entries.</source>
        <translation>나머지 항목을 계속 채우십시오.</translation>
    </message>
    <message>
        <source>Answer key, seed %1</source>
        <translation>정답지, 시드 %1</translation>
    </message>
    <message>
        <source>The links and their costs: %1.</source>
        <translation>링크와 비용: %1.</translation>
    </message>
    <message>
        <source>The fields hold your last entries. Correct those that change.</source>
        <translation>칸에는 직전 항목이 들어 있습니다. 바뀌는 것만 고치십시오.</translation>
    </message>
    <message>
        <source>Run Dijkstra&apos;s algorithm from %1. Each step confirms one router, starting with the source, and goes through its links. Write both lists as they then stand, with each entry as (destination, cost, next hop). If there is a tie, either choice is right.</source>
        <translation>%1에서 다익스트라 알고리즘을 실행하십시오. 출발지부터 시작해 단계마다 라우터 하나를 확정하고 그 링크를 살펴봅니다. 그 뒤의 두 목록을 쓰되, 각 항목은 (목적지, 비용, 다음 홉) 형식으로 쓰십시오. 동률이면 어느 쪽을 골라도 맞습니다.</translation>
    </message>
    <message>
        <source>Run Dijkstra&apos;s algorithm from %1. Each iteration adds one router to T, starting with the source. Write T, and for every router v the least cost L(v) so far and its whole path. Where there is no path yet, write ∞ or inf, and a dash. If there is a tie, either choice is right.</source>
        <translation>%1에서 다익스트라 알고리즘을 실행하십시오. 출발지부터 시작해 반복마다 라우터 하나를 T에 넣습니다. T를 쓰고, 모든 라우터 v에 대해 지금까지의 최소 비용 L(v)와 전체 경로를 쓰십시오. 아직 경로가 없으면 비용에는 ∞ 또는 inf를, 경로에는 줄표를 쓰십시오. 동률이면 어느 쪽을 골라도 맞습니다.</translation>
    </message>
    <message>
        <source>The arrows show the least-cost paths from %1. The order within a list does not matter.</source>
        <translation>화살표는 %1에서 출발하는 최소 비용 경로입니다. 목록 안의 순서는 상관없습니다.</translation>
    </message>
    <message>
        <source>The arrows show the least-cost paths from %1. Costs that change in an iteration are in bold.</source>
        <translation>화살표는 %1에서 출발하는 최소 비용 경로입니다. 그 반복에서 바뀐 비용은 굵게 표시했습니다.</translation>
    </message>
    <message>
        <source>From %1: %2</source>
        <translation>%1에서 출발: %2</translation>
    </message>
    <message>
        <source>After change %1: %2</source>
        <translation>변경 %1 후: %2</translation>
    </message>
    <message>
        <source>The cost is right, but the way to %1 is not.</source>
        <translation>비용은 맞지만 %1까지의 경로가 틀렸습니다.</translation>
    </message>
    <message>
        <source>The best way so far is %1.</source>
        <translation>지금까지의 최선 경로는 %1입니다.</translation>
    </message>
    <message>
        <source>One router joins N′ in each step, but none is new here.</source>
        <translation>단계마다 라우터 하나가 N′에 들어가는데, 여기에는 새 라우터가 없습니다.</translation>
    </message>
    <message>
        <source>This N′ does not agree with the costs in the table.</source>
        <translation>이 N′은 표의 비용과 맞지 않습니다.</translation>
    </message>
    <message>
        <source>On the list</source>
        <translation>목록</translation>
    </message>
    <message>
        <source>Your lists: (destination, cost, next hop)</source>
        <translation>내 목록: (목적지, 비용, 다음 홉)</translation>
    </message>
    <message>
        <source>Step %1: the entry that moves to Confirmed</source>
        <translation>%1단계: 확정 목록으로 옮길 항목</translation>
    </message>
    <message>
        <source>Which destination moves from Tentative to Confirmed?</source>
        <translation>잠정 목록에서 확정 목록으로 옮겨지는 목적지는 무엇입니까?</translation>
    </message>
    <message>
        <source>Look through your Tentative list, and take the entry with the least cost.</source>
        <translation>잠정 목록을 살펴보고 비용이 가장 작은 항목을 고르십시오.</translation>
    </message>
    <message>
        <source>The least cost in Tentative is %1.</source>
        <translation>잠정 목록에서 가장 작은 비용은 %1입니다.</translation>
    </message>
    <message>
        <source>Step %1: cost, next hop for each destination</source>
        <translation>%1단계: 목적지별 비용, 다음 홉</translation>
    </message>
    <message>
        <source>Confirmed holds only %1. Which entries go into Tentative?</source>
        <translation>확정 목록에는 %1만 있습니다. 잠정 목록에는 어느 항목이 들어갑니까?</translation>
    </message>
    <message>
        <source>Write the cost, a comma and the next hop from %1. Leave a destination empty if it is on neither list.</source>
        <translation>비용, 쉼표, %1에서 나가는 다음 홉을 차례로 쓰십시오. 어느 목록에도 없는 목적지는 비워 두십시오.</translation>
    </message>
    <message>
        <source>Each neighbour of %1 goes into Tentative at the cost of its link, and is its own next hop.</source>
        <translation>%1의 각 이웃은 링크 비용으로 잠정 목록에 들어가며, 그 이웃 자신이 다음 홉입니다.</translation>
    </message>
    <message>
        <source>%1 has moved to Confirmed. Which entries are new or change?</source>
        <translation>%1 라우터가 확정 목록으로 옮겨졌습니다. 어느 항목이 새로 생기거나 바뀝니까?</translation>
    </message>
    <message>
        <source>Add the cost of %1 to each of its links. A neighbour on neither list, or with a higher cost in Tentative, gets that sum and the same next hop as %1.</source>
        <translation>%1의 비용에 각 링크 비용을 더하십시오. 어느 목록에도 없거나 잠정 목록의 비용이 더 큰 이웃은 그 합과 %1의 다음 홉을 받습니다.</translation>
    </message>
    <message>
        <source>%1 (Confirmed)</source>
        <translation>%1 (확정)</translation>
    </message>
    <message>
        <source>%1 is in Confirmed already, so its entry is final.</source>
        <translation>%1 라우터는 이미 확정 목록에 있으므로 항목이 바뀌지 않습니다.</translation>
    </message>
    <message>
        <source>Confirmed: %1</source>
        <translation>확정: %1</translation>
    </message>
    <message>
        <source>Confirmed holds %1 of %2 routers</source>
        <translation>확정: 라우터 %2개 중 %1개</translation>
    </message>
    <message>
        <source>Badges show your cost, next hop</source>
        <translation>배지: 내가 쓴 비용, 다음 홉</translation>
    </message>
    <message>
        <source>The cost is right, but the next hop is missing. Write it after the cost.</source>
        <translation>비용은 맞지만 다음 홉이 빠졌습니다. 비용 뒤에 쓰십시오.</translation>
    </message>
    <message>
        <source>The packet starts at %1. The next hop is the first router after it.</source>
        <translation>패킷은 %1에서 출발합니다. 다음 홉은 그 바로 다음의 라우터입니다.</translation>
    </message>
    <message>
        <source>%1 is the router just before %2. The next hop is the first router after %3 on the way.</source>
        <translation>%1 라우터는 %2 바로 앞의 라우터입니다. 다음 홉은 경로에서 %3 바로 다음의 라우터입니다.</translation>
    </message>
    <message>
        <source>The cost is right, but the way that has been found to %1 does not start with the hop to %2.</source>
        <translation>비용은 맞지만, 지금까지 찾은 %1까지의 경로는 첫 홉이 %2 라우터가 아닙니다.</translation>
    </message>
    <message>
        <source>Work out %1. If the cost falls, the next hop is that of %2.</source>
        <translation>%1 값을 계산하십시오. 비용이 줄면 %2의 다음 홉을 그대로 씁니다.</translation>
    </message>
    <message>
        <source>Look at the link from %1 to %2.</source>
        <translation>%1에서 %2 쪽으로 가는 링크를 보십시오.</translation>
    </message>
    <message>
        <source>%1 is on neither list yet.</source>
        <translation>%1 라우터는 아직 어느 목록에도 없습니다.</translation>
    </message>
    <message>
        <source>%1 = %2, so %3 is right.</source>
        <translation>%1 = %2이므로 %3 항목이 맞습니다.</translation>
    </message>
    <message>
        <source>%1 is right.</source>
        <translation>%1 항목이 맞습니다.</translation>
    </message>
    <message>
        <source>This run starts from %1, but the source is %2.</source>
        <translation>이 풀이는 %1에서 시작하지만 출발지는 %2입니다.</translation>
    </message>
    <message>
        <source>Dijkstra&apos;s steps from %1, costs only</source>
        <translation>%1에서 출발한 다익스트라 단계(비용만)</translation>
    </message>
    <message>
        <source>Dijkstra&apos;s steps from %1, with next hops</source>
        <translation>%1에서 출발한 다익스트라 단계(다음 홉 포함)</translation>
    </message>
    <message>
        <source>Dijkstra&apos;s steps from %1</source>
        <translation>%1에서 출발한 다익스트라 단계</translation>
    </message>
    <message>
        <source>Your L(v), path for each router v</source>
        <translation>내 풀이: 각 라우터 v의 L(v), 경로</translation>
    </message>
    <message>
        <source>Your L(v) and paths so far</source>
        <translation>내 풀이: 지금까지의 L(v)와 경로</translation>
    </message>
    <message>
        <source>Iteration %1: the router that joins T</source>
        <translation>반복 %1: T에 추가할 라우터</translation>
    </message>
    <message>
        <source>Which router joins T next?</source>
        <translation>다음으로 T에 추가되는 라우터는 무엇입니까?</translation>
    </message>
    <message>
        <source>Of the routers outside T, take the one with the least L.</source>
        <translation>T 밖의 라우터 중 L이 가장 작은 것을 고르십시오.</translation>
    </message>
    <message>
        <source>The least L outside T is %1.</source>
        <translation>T 밖에서 가장 작은 L은 %1입니다.</translation>
    </message>
    <message>
        <source>Iteration %1: L(v), path for each router</source>
        <translation>반복 %1: 각 라우터의 L(v), 경로</translation>
    </message>
    <message>
        <source>Start with T = {%1}, and fill in the first iteration.</source>
        <translation>T = {%1}에서 시작해 첫 반복을 채우십시오.</translation>
    </message>
    <message>
        <source>Write L, a comma and the whole path from %1, with dashes between its routers. For ∞, write inf or nothing.</source>
        <translation>L, 쉼표, %1에서 시작하는 전체 경로를 차례로 쓰고, 라우터 사이는 -로 이으십시오. ∞는 inf로 쓰거나 비워 두십시오.</translation>
    </message>
    <message>
        <source>%1 has joined T. Which entries change?</source>
        <translation>%1 라우터가 T에 추가되었습니다. 어느 항목이 바뀝니까?</translation>
    </message>
    <message>
        <source>Only neighbours of %1 outside T can change. For each, compare its L with L(%1) plus the link. If L falls, the path is that of %1 and one more link.</source>
        <translation>T 밖에 있는 %1의 이웃만 바뀔 수 있습니다. 각각의 L을 L(%1)에 링크 비용을 더한 값과 비교하십시오. L이 줄면 경로는 %1의 경로에 링크 하나를 이은 것입니다.</translation>
    </message>
    <message>
        <source>%1 (in T)</source>
        <translation>%1 (T에 포함)</translation>
    </message>
    <message>
        <source>%1 is in T already, so its entry is final.</source>
        <translation>%1 라우터는 이미 T에 있으므로 항목이 확정되었습니다.</translation>
    </message>
    <message>
        <source>The next hop is the router that follows %1 on the destination&apos;s path.</source>
        <translation>다음 홉은 목적지의 경로에서 %1 바로 다음에 오는 라우터입니다.</translation>
    </message>
    <message>
        <source>T holds %1 of %2 routers</source>
        <translation>T: 라우터 %2개 중 %1개</translation>
    </message>
    <message>
        <source>in T</source>
        <translation>T에 포함</translation>
    </message>
    <message>
        <source>Badges show your last L</source>
        <translation>배지: 마지막으로 쓴 L</translation>
    </message>
    <message>
        <source>L(%1) is right, but the path is missing. Write it after the cost.</source>
        <translation>L(%1) 값은 맞지만 경로가 빠졌습니다. 비용 뒤에 쓰십시오.</translation>
    </message>
    <message>
        <source>Write one whole path, from %1 to %2.</source>
        <translation>%1에서 %2까지의 전체 경로를 하나만 쓰십시오.</translation>
    </message>
    <message>
        <source>%1 is not in T yet, so no path may pass through it.</source>
        <translation>%1 라우터는 아직 T에 없으므로 경로가 그곳을 지날 수 없습니다.</translation>
    </message>
    <message>
        <source>L(%1) is right, but that path costs %2.</source>
        <translation>L(%1) 값은 맞지만, 그 경로의 비용은 %2입니다.</translation>
    </message>
    <message>
        <source>%1 = %2, by the path %3.</source>
        <translation>%1 = %2, 경로는 %3입니다.</translation>
    </message>
    <message>
        <source>Practise Dijkstra: &amp;Confirmed and Tentative</source>
        <translation>다익스트라 연습: 확정과 잠정(&amp;C)</translation>
    </message>
    <message>
        <source>Practise Dijkstra: &amp;L and Path</source>
        <translation>다익스트라 연습: L과 경로(&amp;L)</translation>
    </message>
    <message>
        <source>%1 costs %2, but another router that is waiting costs less.</source>
        <translation>%1의 비용은 %2이지만, 기다리는 라우터 중에 더 싼 것이 있습니다.</translation>
    </message>
    <message>
        <source>No way to %1 is known yet.</source>
        <translation>%1까지 가는 길은 아직 알려지지 않았습니다.</translation>
    </message>
    <message>
        <source>%1 tie for the least cost, %2, so any of them is right.</source>
        <translation>%1의 비용이 모두 최솟값 %2이므로 어느 것을 골라도 맞습니다.</translation>
    </message>
    <message>
        <source>%1 has the least cost, %2.</source>
        <translation>%1의 비용이 최솟값 %2입니다.</translation>
    </message>
    <message>
        <source>That could not be read.</source>
        <translation>읽을 수 없습니다.</translation>
    </message>
    <message>
        <source>A way to %1 is known by now, so it needs a cost.</source>
        <translation>%1까지 가는 길이 이제 알려져 있으므로 비용이 필요합니다.</translation>
    </message>
    <message>
        <source>%1 is a neighbour of %2, so it starts at the cost of that link.</source>
        <translation>%1 라우터는 %2의 이웃이므로 그 링크 비용으로 시작합니다.</translation>
    </message>
    <message>
        <source>An improvement was missed: %2 offers a cheaper way to %1.</source>
        <translation>개선을 놓쳤습니다. %2 라우터를 거치면 %1까지 더 싸게 갑니다.</translation>
    </message>
    <message>
        <source>%1 is the cost of the link from %2 to %3 alone. Add the cost of reaching %2.</source>
        <translation>%1 값은 %2에서 %3까지의 링크 비용일 뿐입니다. %2까지 가는 비용을 더하십시오.</translation>
    </message>
    <message>
        <source>That uses the cost from %1 to %2, but the packet travels from %2 to %1.</source>
        <translation>%1에서 %2 쪽으로 가는 비용을 썼지만, 패킷은 %2에서 %1 쪽으로 갑니다.</translation>
    </message>
    <message>
        <source>%1 is neither the old cost to %2 nor the cost through %3.</source>
        <translation>%1 값은 %2까지의 이전 비용도, %3 경유 비용도 아닙니다.</translation>
    </message>
    <message>
        <source>The routers run distance vector, without poisoned reverse, and have converged. For every router, write its cost to each destination via each neighbour: the cost of the link to that neighbour, plus the neighbour&apos;s least cost to the destination.</source>
        <translation>라우터들이 포이즌 리버스 없이 거리 벡터 알고리즘을 실행해 수렴했습니다. 모든 라우터에 대해 각 이웃을 경유할 때 각 목적지까지의 비용을 쓰십시오. 그 이웃까지의 링크 비용에 그 이웃에서 목적지까지의 최소 비용을 더한 값입니다.</translation>
    </message>
    <message>
        <source>Vectors, round by round</source>
        <translation>라운드별 벡터</translation>
    </message>
    <message>
        <source>Costs via each neighbour</source>
        <translation>각 이웃을 경유하는 비용</translation>
    </message>
    <message>
        <source>The arrows show the least-cost paths from %1. In each row, the least cost is outlined.</source>
        <translation>화살표는 %1에서 출발하는 최소 비용 경로입니다. 각 행에서 가장 작은 비용에 테두리를 둘렀습니다.</translation>
    </message>
    <message>
        <source>Costs to one destination</source>
        <translation>한 목적지까지의 비용</translation>
    </message>
    <message>
        <source>The cost via %1 is that of the link to %1, plus what %1 last said that it pays to reach %2.</source>
        <translation>%1 경유 비용은 %1까지의 링크 비용에, %1에서 마지막으로 알려 온 %2까지의 비용을 더한 값입니다.</translation>
    </message>
    <message>
        <source>At the end</source>
        <translation>마지막</translation>
    </message>
    <message>
        <source>Before the change</source>
        <translation>변경 전</translation>
    </message>
    <message>
        <source>Before change %1</source>
        <translation>변경 %1 전</translation>
    </message>
    <message>
        <source>%1, from %2 to %3 via each neighbour</source>
        <translation>%1, %2에서 %3까지의 이웃별 비용</translation>
    </message>
    <message>
        <source>%1 as %2 holds it</source>
        <translation>%2에 저장된 %1</translation>
    </message>
    <message>
        <source>the costs from %1 via each neighbour</source>
        <translation>%1의 이웃별 비용</translation>
    </message>
    <message>
        <source>the vector of %1</source>
        <translation>%1의 벡터</translation>
    </message>
    <message>
        <source>every router&apos;s costs via each neighbour</source>
        <translation>모든 라우터의 이웃별 비용</translation>
    </message>
    <message>
        <source>the costs to %1</source>
        <translation>%1까지의 비용</translation>
    </message>
    <message>
        <source>every router&apos;s vector</source>
        <translation>모든 라우터의 벡터</translation>
    </message>
    <message>
        <source>%1 at the end</source>
        <translation>%1(마지막 상태)</translation>
    </message>
    <message>
        <source>%1 in each round</source>
        <translation>%1(라운드별)</translation>
    </message>
    <message>
        <source>%1 in each round, with round 1 for t = 0</source>
        <translation>%1(라운드별, 1라운드가 t = 0)</translation>
    </message>
    <message>
        <source>The fields hold its last vector. Correct the costs that change.</source>
        <translation>칸에는 직전 벡터가 들어 있습니다. 바뀌는 비용만 고치십시오.</translation>
    </message>
    <message>
        <source>Practise distance vector: via each &amp;neighbour</source>
        <translation>거리 벡터 연습: 이웃별 비용(&amp;N)</translation>
    </message>
    <message>
        <source>heard from %1</source>
        <translation>%1에게서 받은 값</translation>
    </message>
    <message>
        <source>%1: the column via %2</source>
        <translation>%1: %2 경유 열</translation>
    </message>
    <message>
        <source>What does each destination cost %1 via %2?</source>
        <translation>%1에서 %2 경유로 각 목적지까지 가는 비용은 얼마입니까?</translation>
    </message>
    <message>
        <source>No vector has arrived yet. For ∞, write inf or nothing.</source>
        <translation>아직 도착한 벡터가 없습니다. ∞는 inf로 쓰거나 비워 두십시오.</translation>
    </message>
    <message>
        <source>The fields hold the column as it was. Correct the costs that change.</source>
        <translation>칸에는 이 열의 직전 값이 들어 있습니다. 바뀌는 비용만 고치십시오.</translation>
    </message>
    <message>
        <source>Add the cost of the link to %1 and the cost from %1 to %2 as last heard, even if another neighbour is cheaper.</source>
        <translation>더 싼 이웃이 있더라도, %1까지의 링크 비용에 마지막으로 받은 %1에서 %2까지의 비용을 더하십시오.</translation>
    </message>
    <message>
        <source>No packet can go from %1 to %2 now.</source>
        <translation>지금은 %1에서 %2 쪽으로 패킷을 보낼 수 없습니다.</translation>
    </message>
    <message>
        <source>That is the old cost. Work it out afresh from the link and from what %1 last said.</source>
        <translation>이전 비용입니다. 링크 비용과 %1 라우터가 마지막으로 알린 값으로 새로 계산하십시오.</translation>
    </message>
    <message>
        <source>The cost to %1 via %2 is not ∞, so this entry needs a number.</source>
        <translation>%2 경유로 %1까지 가는 비용은 ∞가 아니므로 숫자가 필요합니다.</translation>
    </message>
    <message>
        <source>That uses the vector that %1 itself has now, but %2 knows only what it has heard from %1.</source>
        <translation>%1 라우터가 지금 가진 벡터를 썼지만, %2 라우터는 %1에게서 받은 값만 압니다.</translation>
    </message>
    <message>
        <source>%1 is what %2 said. Add the cost of the link to %2.</source>
        <translation>%1 값은 %2 라우터가 알린 값입니다. %2까지의 링크 비용을 더하십시오.</translation>
    </message>
    <message>
        <source>%1 is the link cost alone. Add the cost from %2 to %3 as last heard.</source>
        <translation>%1 값은 링크 비용일 뿐입니다. 마지막으로 받은 %2에서 %3까지의 비용을 더하십시오.</translation>
    </message>
    <message>
        <source>%1 is not the link cost plus the cost from %2 to %3 as last heard.</source>
        <translation>%1 값은 링크 비용에 마지막으로 받은 %2에서 %3까지의 비용을 더한 값이 아닙니다.</translation>
    </message>
    <message>
        <source>%1: the least of each row</source>
        <translation>%1: 각 행의 최솟값</translation>
    </message>
    <message>
        <source>What is the least cost from %1 to each destination?</source>
        <translation>%1에서 각 목적지까지의 최소 비용은 얼마입니까?</translation>
    </message>
    <message>
        <source>Take the least cost in the row of %1.</source>
        <translation>%1 행에서 가장 작은 비용을 고르십시오.</translation>
    </message>
    <message>
        <source>The next hop is the neighbour whose column holds the least of the row.</source>
        <translation>다음 홉은 그 행의 최솟값이 있는 열의 이웃입니다.</translation>
    </message>
    <message>
        <source>Look along the row of %1. Which column holds the least cost?</source>
        <translation>%1 행을 보십시오. 가장 작은 비용은 어느 열에 있습니까?</translation>
    </message>
    <message>
        <source>No column offers a way to %1.</source>
        <translation>어느 열에도 %1까지 가는 길이 없습니다.</translation>
    </message>
    <message>
        <source>Excel workbook</source>
        <translation>Excel 통합 문서</translation>
    </message>
    <message>
        <source>Only the first %1 rows and columns are shown.</source>
        <translation>처음 %1개의 행과 열만 표시합니다.</translation>
    </message>
    <message>
        <source>(not found)</source>
        <translation>(찾지 못함)</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>실행 취소</translation>
    </message>
    <message>
        <source>It is right</source>
        <translation>정답 처리</translation>
    </message>
    <message>
        <source>It is wrong</source>
        <translation>오답 처리</translation>
    </message>
    <message>
        <source>Entry</source>
        <translation>항목</translation>
    </message>
    <message>
        <source>Written</source>
        <translation>적은 내용</translation>
    </message>
    <message>
        <source>Expected</source>
        <translation>정답</translation>
    </message>
    <message>
        <source>Your verdict</source>
        <translation>판정</translation>
    </message>
    <message>
        <source>Entries that Hopstep could not read</source>
        <translation>Hopstep이 읽지 못한 항목</translation>
    </message>
    <message>
        <source>The answer as it was handed in</source>
        <translation>제출된 그대로의 답안</translation>
    </message>
    <message>
        <source>Variant %1</source>
        <translation>유형 %1</translation>
    </message>
    <message>
        <source>%1, not %2</source>
        <translation>%2 대신 %1</translation>
    </message>
    <message>
        <source>the way that gives the right entry</source>
        <translation>정답이 나오는 경로</translation>
    </message>
    <message>
        <source>Needs a look</source>
        <translation>확인 필요</translation>
    </message>
    <message>
        <source>No mistake was found.</source>
        <translation>오류를 찾지 못했습니다.</translation>
    </message>
    <message>
        <source>Feedback</source>
        <translation>피드백</translation>
    </message>
    <message>
        <source>Class summary</source>
        <translation>학급 요약</translation>
    </message>
    <message>
        <source>&amp;Carried entries earn marks</source>
        <translation>이어진 항목에 점수 부여(&amp;C)</translation>
    </message>
    <message>
        <source>A carried entry is wrong, but follows correctly from the student&apos;s own earlier mistake.</source>
        <translation>이어진 항목은 틀렸지만 학생 자신의 앞선 오류에서 올바르게 따라 나온 것입니다.</translation>
    </message>
    <message>
        <source>Choose a folder…</source>
        <translation>폴더 선택…</translation>
    </message>
    <message>
        <source>Save feedback…</source>
        <translation>피드백 저장…</translation>
    </message>
    <message>
        <source>Paste a step table, a set of vectors or a forwarding table above, with its header row. It is marked at once.

To mark a whole class, choose or drop the answer files, their folder, or the ZIP from the course site.</source>
        <translation>위에 단계 표, 벡터 또는 포워딩 테이블을 머리글 행과 함께 붙여 넣으십시오. 바로 채점됩니다.

학급 전체를 채점하려면 답안 파일, 그 폴더 또는 강의 사이트에서 받은 ZIP 파일을 선택하거나 끌어다 놓으십시오.</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>모든 파일</translation>
    </message>
    <message>
        <source>Choose a folder for the feedback pages</source>
        <translation>피드백 페이지를 저장할 폴더 선택</translation>
    </message>
    <message>
        <source>Saved a page for each answer, and summary.html, in %1.</source>
        <translation>답안별 페이지와 summary.html을 %1에 저장했습니다.</translation>
    </message>
    <message>
        <source>The folder %1 could not be made for the earlier worksheet&apos;s scenario files. Nothing was changed; try another folder.</source>
        <translation>이전 문제지의 시나리오 파일을 보관할 %1 폴더를 만들 수 없습니다. 바뀐 것은 없습니다. 다른 폴더를 사용하십시오.</translation>
    </message>
    <message>
        <source>The earlier worksheet&apos;s scenario files are kept in %1. Mark its answers against those.</source>
        <translation>이전 문제지의 시나리오 파일은 %1 폴더에 보관했습니다. 그 문제지의 답안은 이 파일들로 채점하십시오.</translation>
    </message>
    <message>
        <source>These files still belong to the earlier worksheet, so do not hand them out: %1.</source>
        <translation>다음 파일은 이전 문제지의 것이므로 배부하지 마십시오: %1.</translation>
    </message>
    <message>
        <source>%1 must end in .pdf, .tex, .xlsx, .csv or .hopstep.</source>
        <translation>%1의 확장자는 .pdf, .tex, .xlsx, .csv, .hopstep 중 하나여야 합니다.</translation>
    </message>
    <message>
        <source>%1 must end in .pdf, .tex, .xlsx or .csv.</source>
        <translation>%1의 확장자는 .pdf, .tex, .xlsx, .csv 중 하나여야 합니다.</translation>
    </message>
    <message>
        <source>Skip to forwarding</source>
        <translation>포워딩으로 건너뛰기</translation>
    </message>
    <message>
        <source>Another network</source>
        <translation>다른 네트워크</translation>
    </message>
    <message>
        <source>A harder one</source>
        <translation>더 어려운 문제</translation>
    </message>
    <message>
        <source>This one again</source>
        <translation>이 문제 다시</translation>
    </message>
    <message>
        <source>Check all</source>
        <translation>모두 확인</translation>
    </message>
    <message>
        <source>T&amp;able</source>
        <translation>테이블(&amp;A)</translation>
    </message>
    <message>
        <source>Counting to infinity costs messages too</source>
        <translation>무한 계수는 메시지도 낭비합니다</translation>
    </message>
    <message>
        <source>A link that a list gives in one direction does not run back.</source>
        <translation>목록에 한 방향으로만 적힌 링크는 반대 방향으로 가지 않습니다.</translation>
    </message>
    <message>
        <source>The text was read as %1. If names look wrong, choose another encoding (--encoding).</source>
        <translation>텍스트를 %1 인코딩으로 읽었습니다. 이름이 깨져 보이면 다른 인코딩을 선택하십시오(--encoding).</translation>
    </message>
    <message>
        <source>This is an archive or a formatted document. Unpack it, or copy the network&apos;s text out of it.</source>
        <translation>압축 파일이거나 서식이 있는 문서입니다. 압축을 풀거나 네트워크 텍스트를 복사해 오십시오.</translation>
    </message>
    <message>
        <source>Links that are given in one direction only run both ways: %1. If they do not, choose one-way links (--one-way).</source>
        <translation>한 방향으로만 적힌 링크는 양방향으로 읽었습니다: %1. 그렇지 않다면 단방향 링크를 선택하십시오(--one-way).</translation>
    </message>
    <message>
        <source>“%1” is not a neighbour and its cost, such as: B 4</source>
        <translation>“%1” 줄은 이웃과 그 비용이 아닙니다. 예: B 4</translation>
    </message>
    <message>
        <source>It lists no neighbours.</source>
        <translation>이웃이 적혀 있지 않습니다.</translation>
    </message>
    <message>
        <source>It counts %1 neighbours, but lists %2.</source>
        <translation>이웃 수는 %1개라고 되어 있지만 %2개가 적혀 있습니다.</translation>
    </message>
    <message>
        <source>Two files are of the router “%1”. Keep one.</source>
        <translation>라우터 “%1”의 파일이 두 개입니다. 하나만 남기십시오.</translation>
    </message>
    <message>
        <source>This folder does not hold a file for each router. Each would be named after its router, as configA.txt is, and have a neighbour and its cost on each line:</source>
        <translation>이 폴더에는 라우터별 파일이 없습니다. 각 파일은 configA.txt처럼 라우터 이름을 따르고, 줄마다 이웃과 그 비용이 있어야 합니다:</translation>
    </message>
    <message>
        <source>Files that list no neighbours were skipped: %1.</source>
        <translation>이웃이 적혀 있지 않은 파일은 건너뛰었습니다: %1.</translation>
    </message>
    <message>
        <source>These neighbours have no file of their own: %1.</source>
        <translation>다음 이웃은 자신의 파일이 없습니다: %1.</translation>
    </message>
    <message>
        <source>Clients were read as routers: %1.</source>
        <translation>클라이언트를 라우터로 읽었습니다: %1.</translation>
    </message>
    <message>
        <source>Link %1 is not two routers, two ports and two costs. Write it as: %2</source>
        <translation>%1번 링크가 라우터 둘, 포트 둘, 비용 둘로 되어 있지 않습니다. 다음과 같이 적으십시오: %2</translation>
    </message>
    <message>
        <source>A link names “%1”, which is in neither &quot;routers&quot; nor &quot;clients&quot;. Add it.</source>
        <translation>링크에 나오는 “%1” 이름이 &quot;routers&quot;에도 &quot;clients&quot;에도 없습니다. 추가하십시오.</translation>
    </message>
    <message>
        <source>Change %1: %2</source>
        <translation>%1번 변경: %2</translation>
    </message>
    <message>
        <source>The changes became events, in the order of their times. Each waits until the network is quiet.</source>
        <translation>변경 사항을 시간 순서대로 이벤트로 만들었습니다. 각 이벤트는 네트워크가 안정된 뒤에 일어납니다.</translation>
    </message>
    <message>
        <source>Links that only come up later cost ∞ until then: %1.</source>
        <translation>나중에야 연결되는 링크는 그때까지 비용이 ∞입니다: %1.</translation>
    </message>
    <message>
        <source>Write it as %1 or as %2.</source>
        <translation>%1 또는 %2 형태로 적으십시오.</translation>
    </message>
    <message>
        <source>Course JSON</source>
        <translation>강의 과제 JSON</translation>
    </message>
    <message>
        <source>Invisible nodes are not routers, and were left out: %1.</source>
        <translation>보이지 않는 도형은 라우터가 아니므로 제외했습니다: %1.</translation>
    </message>
    <message>
        <source>The costs are too large for Graphviz&apos;s weights, so they are only in the labels.</source>
        <translation>비용이 Graphviz의 weight로 쓰기에는 너무 커서 label에만 적었습니다.</translation>
    </message>
    <message>
        <source>Invisible edges are not links, and were left out: %1.</source>
        <translation>보이지 않는 간선은 링크가 아니므로 제외했습니다: %1.</translation>
    </message>
    <message>
        <source>“%1” is a subgraph, and a link must join two routers. Name a router in it.</source>
        <translation>“%1” 이름은 subgraph이며, 링크는 두 라우터를 이어야 합니다. 그 안의 라우터를 적으십시오.</translation>
    </message>
    <message>
        <source>The line ends too early. Write a link as: a ---|3| b</source>
        <translation>줄이 너무 일찍 끝납니다. 링크는 다음과 같이 적으십시오: a ---|3| b</translation>
    </message>
    <message>
        <source>Mermaid does not allow “%1” here. Write a link as: a ---|3| b</source>
        <translation>Mermaid에서 이 자리에는 “%1” 부분이 올 수 없습니다. 링크는 다음과 같이 적으십시오: a ---|3| b</translation>
    </message>
    <message>
        <source>This is not a Mermaid flowchart. Start it with the line: graph LR</source>
        <translation>Mermaid 순서도가 아닙니다. 다음 줄로 시작하십시오: graph LR</translation>
    </message>
    <message>
        <source>This is a Mermaid diagram of the kind “%1”, which Hopstep does not read. Use a “graph” or a “flowchart”.</source>
        <translation>Hopstep이 읽지 않는 “%1” 종류의 Mermaid 다이어그램입니다. “graph” 또는 “flowchart”를 사용하십시오.</translation>
    </message>
    <message>
        <source>The file holds several diagrams; only the one at line %1 was read.</source>
        <translation>파일에 다이어그램이 여러 개 있어 %1번째 줄의 것만 읽었습니다.</translation>
    </message>
    <message>
        <source>Mermaid in Markdown</source>
        <translation>Markdown 안의 Mermaid</translation>
    </message>
    <message>
        <source>The layout of this JSON is not recognised. Hopstep reads, for example: %1</source>
        <translation>이 JSON의 형식을 인식할 수 없습니다. Hopstep이 읽는 형식의 예: %1</translation>
    </message>
    <message>
        <source>The links hold “%1”. If that is the cost, use --cost-column %1.</source>
        <translation>링크에 “%1” 값이 있습니다. 이것이 비용이면 --cost-column %1 옵션을 사용하십시오.</translation>
    </message>
    <message>
        <source>The ends of links were read as places in the list of nodes, from 0.</source>
        <translation>링크의 양 끝을 nodes 목록에서의 위치(0부터)로 읽었습니다.</translation>
    </message>
    <message>
        <source>Choose a different column for each of from, to and cost.</source>
        <translation>출발, 도착, 비용에 서로 다른 열을 선택하십시오.</translation>
    </message>
    <message>
        <source>A link needs two routers, and one is missing. Skip the line, or choose other columns.</source>
        <translation>링크에는 라우터 두 개가 필요한데 하나가 없습니다. 이 줄을 건너뛰거나 다른 열을 선택하십시오.</translation>
    </message>
    <message>
        <source>Most of its lines are no links.</source>
        <translation>대부분의 줄이 링크가 아닙니다.</translation>
    </message>
    <message>
        <source>Line %1 has one number only, in the middle of the others.</source>
        <translation>다른 줄들 사이에 있는 %1번째 줄에 숫자가 하나뿐입니다.</translation>
    </message>
    <message>
        <source>This line has fewer cells than the header, so its cost is in the wrong column.</source>
        <translation>이 줄은 머리글보다 셀이 적어서 비용이 다른 열에 있습니다.</translation>
    </message>
    <message>
        <source>This line seems to hold several links. Write one on each line.</source>
        <translation>이 줄에는 링크가 여러 개 있는 것 같습니다. 한 줄에 하나씩 쓰십시오.</translation>
    </message>
    <message>
        <source>The indented lines could be neighbours or settings.</source>
        <translation>들여 쓴 줄이 이웃인지 설정인지 알 수 없습니다.</translation>
    </message>
    <message>
        <source>A link in Trivial Graph Format starts with two of the ids listed above the “#”. Correct the line, or add the router.</source>
        <translation>Trivial Graph Format의 링크는 “#” 위에 나열된 ID 두 개로 시작합니다. 줄을 고치거나 라우터를 추가하십시오.</translation>
    </message>
    <message>
        <source>Words such as “%1” would become routers. If that is a name, put it in quotes.</source>
        <translation>“%1” 같은 낱말이 라우터가 됩니다. 이름이 맞다면 따옴표로 묶으십시오.</translation>
    </message>
    <message>
        <source>Each line has one name and then a number, as in one router&apos;s own file. If there is such a file for each router, open their folder.</source>
        <translation>라우터 하나의 파일처럼 줄마다 이름 하나와 숫자가 있습니다. 라우터마다 이런 파일이 있다면 그 폴더를 여십시오.</translation>
    </message>
    <message>
        <source>Each line has one name and then numbers, but a link needs two names.</source>
        <translation>줄마다 이름 하나와 숫자들이 있지만, 링크에는 이름 두 개가 필요합니다.</translation>
    </message>
    <message>
        <source>It seems to list addresses or ports, and not costs.</source>
        <translation>비용이 아니라 주소나 포트의 목록인 것 같습니다.</translation>
    </message>
    <message>
        <source>Its first two columns do not look like the ends of links.</source>
        <translation>처음 두 열이 링크의 양 끝으로 보이지 않습니다.</translation>
    </message>
    <message>
        <source>Some of its lines have two numbers only, which need not be links.</source>
        <translation>숫자 두 개뿐인 줄이 있는데, 링크가 아닐 수 있습니다.</translation>
    </message>
    <message>
        <source>Read as links, its lines would hardly share a router.</source>
        <translation>링크로 읽으면 줄들이 라우터를 거의 공유하지 않습니다.</translation>
    </message>
    <message>
        <source>Its lines have too many different lengths for links.</source>
        <translation>링크라고 보기에는 줄의 길이가 너무 제각각입니다.</translation>
    </message>
    <message>
        <source>LaTeX or TikZ</source>
        <translation>LaTeX 또는 TikZ</translation>
    </message>
    <message>
        <source>a Python program</source>
        <translation>Python 프로그램</translation>
    </message>
    <message>
        <source>a program or a script</source>
        <translation>프로그램 또는 스크립트</translation>
    </message>
    <message>
        <source>a DIMACS, Pajek or SNDlib file</source>
        <translation>DIMACS, Pajek 또는 SNDlib 파일</translation>
    </message>
    <message>
        <source>XML or HTML</source>
        <translation>XML 또는 HTML</translation>
    </message>
    <message>
        <source>a router&apos;s configuration</source>
        <translation>라우터 설정</translation>
    </message>
    <message>
        <source>a file of settings</source>
        <translation>설정 파일</translation>
    </message>
    <message>
        <source>YAML of some other kind</source>
        <translation>다른 종류의 YAML</translation>
    </message>
    <message>
        <source>The layout is not recognised.</source>
        <translation>형식을 인식하지 못했습니다.</translation>
    </message>
    <message>
        <source>This seems to be %1, which Hopstep does not read.</source>
        <translation>Hopstep이 읽지 않는 형식인 것 같습니다: %1.</translation>
    </message>
    <message>
        <source>This layout works, with a link and its cost on each line:</source>
        <translation>다음과 같이 한 줄에 링크 하나와 그 비용을 쓰면 읽을 수 있습니다:</translation>
    </message>
    <message>
        <source>%1, sheet “%2”</source>
        <translation>%1, 시트 “%2”</translation>
    </message>
    <message>
        <source>Of the workbook&apos;s sheets, “%1” was read.</source>
        <translation>통합 문서에서 “%1” 시트를 읽었습니다.</translation>
    </message>
    <message>
        <source>The text was read as %1. If names look wrong, choose another encoding (--answer-encoding).</source>
        <translation>텍스트를 %1 인코딩으로 읽었습니다. 이름이 깨져 보이면 다른 인코딩을 선택하십시오(--answer-encoding).</translation>
    </message>
    <message>
        <source>%1 at t = 0</source>
        <translation>%1(t = 0)</translation>
    </message>
    <message>
        <source>Type to name it, or press Esc</source>
        <translation>이름을 입력하거나 Esc를 누르세요</translation>
    </message>
    <message>
        <source>“%1” was not entered. %2</source>
        <translation>“%1” 값은 입력되지 않았습니다. %2</translation>
    </message>
    <message>
        <source>&amp;One-way links</source>
        <translation>단방향 링크(&amp;O)</translation>
    </message>
    <message>
        <source>Columns that I choose</source>
        <translation>열을 직접 선택</translation>
    </message>
    <message>
        <source>If it does hold links, choose their columns below.</source>
        <translation>링크가 들어 있다면 아래에서 그 열을 선택하십시오.</translation>
    </message>
    <message>
        <source>Choose the columns myself</source>
        <translation>열을 직접 선택하기</translation>
    </message>
    <message>
        <source>The file&apos;s cells</source>
        <translation>파일의 셀</translation>
    </message>
    <message>
        <source>Spaces</source>
        <translation>공백</translation>
    </message>
    <message>
        <source>Tabs</source>
        <translation>탭</translation>
    </message>
    <message>
        <source>Commas</source>
        <translation>쉼표</translation>
    </message>
    <message>
        <source>Semicolons</source>
        <translation>세미콜론</translation>
    </message>
    <message>
        <source>Any mark</source>
        <translation>모든 기호</translation>
    </message>
    <message>
        <source>Cut at</source>
        <translation>구분 기호</translation>
    </message>
    <message>
        <source>Untick a line to skip it.</source>
        <translation>건너뛸 줄은 체크를 해제하십시오.</translation>
    </message>
    <message>
        <source>Column %1</source>
        <translation>%1열</translation>
    </message>
    <message>
        <source>1 for each link</source>
        <translation>링크마다 1</translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>다시 읽기</translation>
    </message>
    <message>
        <source>Hopstep did not close properly, and unsaved work on “%1” from %2 was kept.</source>
        <translation>Hopstep이 정상적으로 종료되지 않아, 저장하지 않은 “%1”의 %2 작업을 보관해 두었습니다.</translation>
    </message>
    <message>
        <source>Dup&amp;licate</source>
        <translation>복제(&amp;L)</translation>
    </message>
    <message>
        <source>%1 was changed and cannot be read now, so the network stays as it was. %2</source>
        <translation>%1 파일이 바뀌었지만 지금은 읽을 수 없어 네트워크를 그대로 둡니다. %2</translation>
    </message>
    <message>
        <source>%1 was changed by another program or window, and you have unsaved changes here.</source>
        <translation>다른 프로그램이나 창에서 %1 파일을 바꾸었고, 이 창에는 저장하지 않은 변경 내용이 있습니다.</translation>
    </message>
    <message>
        <source>Keep both</source>
        <translation>둘 다 보관</translation>
    </message>
    <message>
        <source>Load the changed file</source>
        <translation>바뀐 파일 불러오기</translation>
    </message>
    <message>
        <source>%1 was changed, and has been read again.</source>
        <translation>%1 파일이 바뀌어 다시 읽었습니다.</translation>
    </message>
    <message>
        <source>The file has changed</source>
        <translation>파일이 바뀌었습니다</translation>
    </message>
    <message>
        <source>%1 was changed by another program or window. Replacing it loses those changes.

“Keep both” leaves it alone, and saves your version as %2.</source>
        <translation>다른 프로그램이나 창에서 %1 파일을 바꾸었습니다. 덮어쓰면 그 변경 내용이 사라집니다.

“둘 다 보관”은 그 파일을 그대로 두고 이 창의 내용을 %2 파일로 저장합니다.</translation>
    </message>
    <message>
        <source>Replace it</source>
        <translation>덮어쓰기</translation>
    </message>
    <message>
        <source>Open a &amp;folder of router files…</source>
        <translation>라우터 파일 폴더 열기(&amp;F)…</translation>
    </message>
    <message>
        <source>Open a folder with a file for each router</source>
        <translation>라우터별 파일이 있는 폴더 열기</translation>
    </message>
    <message>
        <source>Your version is saved as %1, which is now open. %2 was left alone.</source>
        <translation>이 창의 내용을 %1 파일로 저장했고 지금 그 파일이 열려 있습니다. %2 파일은 그대로 두었습니다.</translation>
    </message>
    <message>
        <source>Add a router; type to name it</source>
        <translation>라우터 추가. 바로 입력하면 이름이 됩니다</translation>
    </message>
    <message>
        <source>The source %1 is gone, so the source is now %2.</source>
        <translation>출발지 %1 라우터가 없어져 이제 %2 라우터가 출발지입니다.</translation>
    </message>
    <message>
        <source>The destination %1 is gone, so another takes its place.</source>
        <translation>목적지 %1 라우터가 없어져 다른 라우터가 목적지가 됩니다.</translation>
    </message>
    <message>
        <source>The destination %1 is gone, so the destination is now %2.</source>
        <translation>목적지 %1 라우터가 없어져 이제 %2 라우터가 목적지입니다.</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>복제</translation>
    </message>
    <message>
        <source>Choose its columns…</source>
        <translation>열 선택…</translation>
    </message>
    <message>
        <source>A policy between systems, such as &quot;customer X B&quot;. Repeats.</source>
        <translation>시스템 사이의 정책입니다. 예: &quot;customer X B&quot;. 여러 번 쓸 수 있습니다.</translation>
    </message>
    <message>
        <source>Leave out the file&apos;s policies.</source>
        <translation>파일의 정책을 뺍니다.</translation>
    </message>
    <message>
        <source>Write A|B|-1 if B is a customer of A, or A|B|0 if they are peers.</source>
        <translation>B가 A의 고객이면 A|B|-1, 서로 피어이면 A|B|0으로 쓰세요.</translation>
    </message>
    <message>
        <source>Read as relationships between systems: each is one router, and each line a policy.</source>
        <translation>자율 시스템 사이의 관계로 읽었습니다. 자율 시스템 하나가 라우터 하나이고, 한 줄이 정책 하나입니다.</translation>
    </message>
    <message>
        <source>AS relationships (CAIDA)</source>
        <translation>AS 관계 (CAIDA)</translation>
    </message>
    <message>
        <source>This format does not keep the systems of routers.</source>
        <translation>이 형식에는 라우터의 자율 시스템이 저장되지 않습니다.</translation>
    </message>
    <message>
        <source>This format does not keep the areas of links.</source>
        <translation>이 형식에는 링크의 영역이 저장되지 않습니다.</translation>
    </message>
    <message>
        <source>This format does not keep policies.</source>
        <translation>이 형식에는 정책이 저장되지 않습니다.</translation>
    </message>
    <message>
        <source>A network of this shape can have from %1 to %2 routers.</source>
        <translation>이 모양의 네트워크는 라우터가 %1~%2개여야 합니다.</translation>
    </message>
    <message>
        <source>%1 is in the system of %2 already. A hijack takes the prefix of another system.</source>
        <translation>%1 라우터는 이미 %2 라우터와 같은 시스템에 있습니다. 하이재킹은 다른 시스템의 프리픽스를 가로채는 것입니다.</translation>
    </message>
    <message>
        <source>The name of a system or an area must have 1 to %1 characters, and no tabs, line breaks or control characters.</source>
        <translation>시스템이나 영역의 이름은 1자 이상 %1자 이하여야 하며, 탭, 줄 바꿈, 제어 문자를 넣을 수 없습니다.</translation>
    </message>
    <message>
        <source>The policy “%1” names “%2”, and there is no such system. Choose from: %3</source>
        <translation>“%1” 정책에 나오는 “%2” 시스템이 없습니다. 다음 중에서 고르십시오: %3</translation>
    </message>
    <message>
        <source>The policy “%1” must name two different systems.</source>
        <translation>“%1” 정책에는 서로 다른 두 시스템을 써야 합니다.</translation>
    </message>
    <message>
        <source>The policies give %1 and %2 two relations. Keep one of them.</source>
        <translation>정책에 %1, %2 두 시스템의 관계가 둘 있습니다. 하나만 남기십시오.</translation>
    </message>
    <message>
        <source>“%1” is not a policy. Write one of: %2</source>
        <translation>정책이 아닙니다: “%1”. 다음 중 하나로 쓰십시오: %2</translation>
    </message>
    <message>
        <source>Another system is already named “%1”.</source>
        <translation>“%1” 이름의 시스템이 이미 있습니다.</translation>
    </message>
    <message>
        <source>OSPF areas</source>
        <translation>OSPF 영역</translation>
    </message>
    <message>
        <source>Areas keep maps small and news local. In return, some routes are no longer the cheapest.</source>
        <translation>영역은 지도를 작게, 소식을 가까이에만 머물게 합니다. 그 대신 일부 경로는 더 이상 가장 싸지 않습니다.</translation>
    </message>
    <message>
        <source>Must every router know every link?</source>
        <translation>모든 라우터가 모든 링크를 알아야 할까요?</translation>
    </message>
    <message>
        <source>In a flat network each router would map all 10 links, and hear of every change. Here the links lie in 3 areas, which meet at the border routers p and q.</source>
        <translation>영역이 없다면 라우터마다 링크 10개를 모두 지도에 담고 모든 변화를 전해 들어야 합니다. 여기서는 링크가 영역 3개로 나뉘고, 영역은 영역 경계 라우터 p와 q에서 만납니다.</translation>
    </message>
    <message>
        <source>Flooding stops at the border</source>
        <translation>플러딩은 경계에서 멈춥니다</translation>
    </message>
    <message>
        <source>b&apos;s advertisement reaches p and q, and goes no further. Beyond them travels only a summary: each can reach b at 7.</source>
        <translation>b의 광고는 p와 q까지만 가고 더 나아가지 않습니다. 그 너머로는 각자 비용 7로 b에 닿는다는 요약만 전해집니다.</translation>
    </message>
    <message>
        <source>A small map, and summaries</source>
        <translation>작은 지도와 요약</translation>
    </message>
    <message>
        <source>a maps only the 4 links of its area. The rest hangs from a border router: p is 1 away and says 4 for t, so a reaches t at 5.</source>
        <translation>a의 지도에는 자기 영역의 링크 4개만 있습니다. 나머지는 경계 라우터에 매달려 있습니다. p까지 비용이 1이고 p가 t까지 4라고 알리므로, a는 비용 5로 t에 닿습니다.</translation>
    </message>
    <message>
        <source>The dearer route inside the area</source>
        <translation>영역 안의 더 비싼 경로</translation>
    </message>
    <message>
        <source>a sends to c through b, at 12. The lit path through the backbone costs only 4, but a route inside the area beats any summary.</source>
        <translation>a는 b를 거쳐 비용 12로 c에 보냅니다. 백본을 지나는 밝게 표시된 경로는 비용이 4뿐이지만, 영역 안의 경로가 어떤 요약보다도 우선합니다.</translation>
    </message>
    <message>
        <source>What areas save, and what they cost</source>
        <translation>영역으로 아끼는 것과 치르는 것</translation>
    </message>
    <message>
        <source>t–v rises to 5. Without areas the news takes 24 messages. With them it stays in its area, and takes 10. The price: 9 of the 72 routes are dearer than they need be.</source>
        <translation>t–v의 비용이 5로 오릅니다. 영역이 없으면 이 소식에 메시지 24개가 듭니다. 영역이 있으면 소식이 그 영역 안에 머물러 10개면 됩니다. 그 대가로 경로 9개(전체 72개)가 필요 이상으로 비쌉니다.</translation>
    </message>
    <message>
        <source>Fail the link a–b. Why does a&apos;s route to c get cheaper?</source>
        <translation>링크 a–b를 끊어 보십시오. a에서 c로 가는 경로가 왜 더 싸질까요?</translation>
    </message>
    <message>
        <source>Areas and systems</source>
        <translation>영역과 자율 시스템</translation>
    </message>
    <message>
        <source>drawn in</source>
        <translation>끌려듦</translation>
    </message>
    <message>
        <source>leaked or hijacked routes: %1</source>
        <translation>유출되거나 하이재킹된 경로: %1</translation>
    </message>
    <message>
        <source>drawn in: %1</source>
        <translation>끌려든 라우터: %1</translation>
    </message>
    <message>
        <source>leaks</source>
        <translation>유출 중</translation>
    </message>
    <message>
        <source>hijacks %1</source>
        <translation>%1 하이재킹 중</translation>
    </message>
    <message>
        <source>withdrawn</source>
        <translation>철회</translation>
    </message>
    <message>
        <source>offered to %1</source>
        <translation>%1에 제안된 경로</translation>
    </message>
    <message>
        <source>withdrawal</source>
        <translation>경로 철회</translation>
    </message>
    <message>
        <source>dropped: a loop</source>
        <translation>버림: 루프</translation>
    </message>
    <message>
        <source>Loops not drawn: %1</source>
        <translation>그리지 않은 루프: %1</translation>
    </message>
    <message>
        <source>Without policies</source>
        <translation>정책 없음</translation>
    </message>
    <message>
        <source>With policies</source>
        <translation>정책 적용</translation>
    </message>
    <message>
        <source>BGP</source>
        <translation>BGP</translation>
    </message>
    <message>
        <source>Systems offer each other whole paths, and choose by policy.</source>
        <translation>시스템끼리 경로 전체를 제안하고, 정책에 따라 고릅니다.</translation>
    </message>
    <message>
        <source>BGP and distance vector</source>
        <translation>BGP와 거리 벡터</translation>
    </message>
    <message>
        <source>Without and with policies</source>
        <translation>정책 적용 전과 후</translation>
    </message>
    <message>
        <source>Offers</source>
        <translation>제안</translation>
    </message>
    <message>
        <source>Why not?</source>
        <translation>왜 아닐까?</translation>
    </message>
    <message>
        <source>Choosing a route</source>
        <translation>경로 선택</translation>
    </message>
    <message>
        <source>the highest preference</source>
        <translation>가장 높은 지역 선호도</translation>
    </message>
    <message>
        <source>the shortest AS path</source>
        <translation>가장 짧은 AS 경로</translation>
    </message>
    <message>
        <source>the nearest exit: hot potato</source>
        <translation>가장 가까운 출구: 뜨거운 감자 라우팅</translation>
    </message>
    <message>
        <source>the first name</source>
        <translation>가장 앞서는 이름</translation>
    </message>
    <message>
        <source>inside %1</source>
        <translation>%1 내부</translation>
    </message>
    <message>
        <source>hijacked</source>
        <translation>하이재킹</translation>
    </message>
    <message>
        <source>preferred</source>
        <translation>우선</translation>
    </message>
    <message>
        <source>customer</source>
        <translation>고객</translation>
    </message>
    <message>
        <source>provider</source>
        <translation>제공자</translation>
    </message>
    <message>
        <source>peer</source>
        <translation>피어</translation>
    </message>
    <message>
        <source>usual</source>
        <translation>보통</translation>
    </message>
    <message>
        <source>[%1] through %2</source>
        <translation>%2 경유 [%1]</translation>
    </message>
    <message>
        <source>%1 ranks as “%2”, and %3 only as “%4”.</source>
        <translation>%1 경로의 선호도는 “%2”, %3 경로의 선호도는 그보다 낮은 “%4”입니다.</translation>
    </message>
    <message>
        <source>%1 has length %2, and %3 has length %4.</source>
        <translation>%1 경로의 길이는 %2, %3 경로의 길이는 %4입니다.</translation>
    </message>
    <message>
        <source>Inside %1, the exit %2 costs %3 to reach, and the exit %4 costs %5.</source>
        <translation>%1 안에서 출구 %2까지의 비용은 %3, 출구 %4까지의 비용은 %5입니다.</translation>
    </message>
    <message>
        <source>%1 has an exit of its own, to %2, and need not carry the packet to %3.</source>
        <translation>%1 라우터는 %2 쪽으로 나가는 출구가 있으므로, 패킷을 %3까지 나를 필요가 없습니다.</translation>
    </message>
    <message>
        <source>%1 and %2 tie on the first three rules, and %3 comes first by name.</source>
        <translation>%1 경로와 %2 경로는 앞의 세 규칙에서 동률이고, 이름은 %3 쪽이 앞섭니다.</translation>
    </message>
    <message>
        <source>%1 is down, and has no routes.</source>
        <translation>%1 라우터는 멈춰 있어 경로가 없습니다.</translation>
    </message>
    <message>
        <source>%1 is the destination, and needs no offer.</source>
        <translation>%1 라우터는 목적지이므로 제안이 필요 없습니다.</translation>
    </message>
    <message>
        <source>%1 passes the prefix of %2 off as its own, and looks at no offer.</source>
        <translation>%1 라우터는 %2의 프리픽스를 자기 것처럼 내세우며, 어떤 제안도 보지 않습니다.</translation>
    </message>
    <message>
        <source>%2 is inside %3, so %1 needs no offer.</source>
        <translation>%2 라우터는 %3 안에 있으므로, %1 라우터에는 제안이 필요 없습니다.</translation>
    </message>
    <message>
        <source>The least-cost route inside %1 costs %2, via %3.</source>
        <translation>%1 안의 최소 비용 경로는 %3 경유이고 비용은 %2입니다.</translation>
    </message>
    <message>
        <source>%1 has no offer for %2.</source>
        <translation>%1 라우터에는 %2까지 가는 제안이 없습니다.</translation>
    </message>
    <message>
        <source>%1 has no offer for %2 that it can use.</source>
        <translation>%1 라우터에는 %2까지 가는 제안 중 쓸 수 있는 것이 없습니다.</translation>
    </message>
    <message>
        <source>%1 has one way to %2: %3.</source>
        <translation>%1에서 %2까지 가는 길은 하나입니다: %3.</translation>
    </message>
    <message>
        <source>%1 has %3 ways to %2, and takes the one of highest preference.</source>
        <translation>%1에서 %2까지 가는 길은 %3개이고, 선호도가 가장 높은 것을 고릅니다.</translation>
    </message>
    <message>
        <source>%1 has %3 ways to %2, and the shorter AS path decides.</source>
        <translation>%1에서 %2까지 가는 길은 %3개이고, AS 경로가 더 짧은 쪽이 이깁니다.</translation>
    </message>
    <message>
        <source>%1 has %3 ways to %2, and the nearer exit decides.</source>
        <translation>%1에서 %2까지 가는 길은 %3개이고, 출구가 더 가까운 쪽이 이깁니다.</translation>
    </message>
    <message>
        <source>%1 has %3 ways to %2, and the first name decides.</source>
        <translation>%1에서 %2까지 가는 길은 %3개이고, 이름이 앞서는 쪽이 이깁니다.</translation>
    </message>
    <message>
        <source>There is nothing to choose from.</source>
        <translation>고를 것이 없습니다.</translation>
    </message>
    <message>
        <source>Offers for %2 that %1 can choose from: %3.</source>
        <translation>%1 라우터가 고를 수 있는 %2까지의 제안: %3개.</translation>
    </message>
    <message>
        <source>Rule %1 strikes out %2.</source>
        <translation>규칙 %1에서 탈락: %2.</translation>
    </message>
    <message>
        <source>The offers that are left tie on rule %1.</source>
        <translation>남은 제안은 규칙 %1에서 동률입니다.</translation>
    </message>
    <message>
        <source>Rule %1 is not needed.</source>
        <translation>규칙 %1까지 갈 필요가 없습니다.</translation>
    </message>
    <message>
        <source>Offers left: %1.</source>
        <translation>남은 제안: %1개.</translation>
    </message>
    <message>
        <source>Only %1 is left.</source>
        <translation>%1 하나만 남았습니다.</translation>
    </message>
    <message>
        <source>Nothing is sent about %1.</source>
        <translation>%1에 관해서는 아무것도 보내지 않습니다.</translation>
    </message>
    <message>
        <source>Messages about %1: %2 by eBGP.</source>
        <translation>%1에 관한 메시지: eBGP %2개.</translation>
    </message>
    <message>
        <source>Messages about %1: %2 by eBGP and %3 by iBGP.</source>
        <translation>%1에 관한 메시지: eBGP %2개, iBGP %3개.</translation>
    </message>
    <message>
        <source>Withdrawals among them: %1.</source>
        <translation>그중 철회: %1개.</translation>
    </message>
    <message>
        <source>%1 drops [%2], which holds its own system.</source>
        <translation>%1 라우터는 자기 시스템이 들어 있는 [%2] 경로를 버립니다.</translation>
    </message>
    <message>
        <source>%1 paths are dropped, as they hold the receiver&apos;s own system.</source>
        <translation>받는 쪽의 시스템이 들어 있는 경로 %1개를 버립니다.</translation>
    </message>
    <message>
        <source>Routers that the hijack of %1 has drawn in: %2 (%3).</source>
        <translation>%1 하이재킹에 끌려든 라우터: %2개(%3).</translation>
    </message>
    <message>
        <source>Routers that a leak has drawn in on the way to %1: %2 (%3).</source>
        <translation>%1까지 가는 길에서 경로 유출에 끌려든 라우터: %2개(%3).</translation>
    </message>
    <message>
        <source>Each gateway offers the routers of its own system to its neighbours in other systems.</source>
        <translation>각 게이트웨이 라우터가 자기 시스템의 라우터들을 다른 시스템의 이웃에게 제안합니다.</translation>
    </message>
    <message>
        <source>Routes inside a system are known at once.</source>
        <translation>시스템 안의 경로는 곧바로 압니다.</translation>
    </message>
    <message>
        <source>Why not this way? Click a neighbour of %1.</source>
        <translation>왜 이쪽 길이 아닐까요? %1의 이웃을 클릭하십시오.</translation>
    </message>
    <message>
        <source>Which path to %1 will each router hold at %2?</source>
        <translation>%2에 각 라우터는 %1까지 어떤 경로를 갖게 될까요?</translation>
    </message>
    <message>
        <source>%1 claims a cost of %2. BGP carries no costs, so no route changes, but %1 swallows packets.</source>
        <translation>%1 라우터가 %2의 비용을 주장합니다. BGP는 비용을 전하지 않으므로 경로는 그대로이지만, %1 라우터가 패킷을 삼킵니다.</translation>
    </message>
    <message>
        <source>%1 offers the prefix of %2 as its own.</source>
        <translation>%1 시스템이 %2의 프리픽스를 자기 것처럼 제안합니다.</translation>
    </message>
    <message>
        <source>%1 starts to leak: it offers every route to every neighbour.</source>
        <translation>%1 시스템이 경로 유출을 시작합니다. 모든 경로를 모든 이웃에게 제안합니다.</translation>
    </message>
    <message>
        <source>%1 keeps to the rules again.</source>
        <translation>%1 시스템이 다시 규칙을 지킵니다.</translation>
    </message>
    <message>
        <source>Ignore the policies</source>
        <translation>정책 무시</translation>
    </message>
    <message>
        <source>Route as if no system paid or preferred another.</source>
        <translation>어느 시스템도 요금을 내거나 다른 시스템을 선호하지 않는 것처럼 라우팅합니다.</translation>
    </message>
    <message>
        <source>Show every router&apos;s AS path</source>
        <translation>모든 라우터의 AS 경로 표시</translation>
    </message>
    <message>
        <source>%1&apos;s offers for %2</source>
        <translation>%1 라우터가 받은 %2까지의 제안</translation>
    </message>
    <message>
        <source>AS path</source>
        <translation>AS 경로</translation>
    </message>
    <message>
        <source>Preference</source>
        <translation>선호도</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>길이</translation>
    </message>
    <message>
        <source>Cost to exit</source>
        <translation>출구까지 비용</translation>
    </message>
    <message>
        <source>Ways from %1 to %2</source>
        <translation>%1에서 %2까지 가는 길</translation>
    </message>
    <message>
        <source>By way of</source>
        <translation>경유</translation>
    </message>
    <message>
        <source>Its own route</source>
        <translation>그 라우터의 경로</translation>
    </message>
    <message>
        <source>Outcome</source>
        <translation>결과</translation>
    </message>
    <message>
        <source>Exit</source>
        <translation>출구</translation>
    </message>
    <message>
        <source>AS paths to %1</source>
        <translation>%1까지의 AS 경로</translation>
    </message>
    <message>
        <source>Routers that hold a route to %1</source>
        <translation>%1까지의 경로를 가진 라우터 수</translation>
    </message>
    <message>
        <source>BGP takes up to %1 sessions among %2 routers, and the network needs %3: one for each link between systems, and one for each pair of routers in a system. Use smaller systems or a part of the network.</source>
        <translation>라우터가 %2개일 때 BGP 세션은 %1개까지 가능한데, 이 네트워크에는 %3개가 필요합니다. 세션은 시스템 사이의 링크마다 하나, 한 시스템 안의 라우터 쌍마다 하나입니다. 시스템을 더 작게 나누거나 네트워크의 일부만 쓰십시오.</translation>
    </message>
    <message>
        <source>Converged: every router holds its best offer.</source>
        <translation>수렴: 모든 라우터가 가장 좋은 제안을 갖고 있습니다.</translation>
    </message>
    <message>
        <source>Converged, but some routes lead to a hijacker: %1.</source>
        <translation>수렴했지만 일부 경로가 하이재커에게 갑니다: %1.</translation>
    </message>
    <message>
        <source>Converged, but some routes follow a leak: %1.</source>
        <translation>수렴했지만 일부 경로가 유출된 길을 따릅니다: %1.</translation>
    </message>
    <message>
        <source>A system is split. Links join these, but BGP gives no route: %1.</source>
        <translation>시스템이 갈라졌습니다. 링크로는 이어져 있지만 BGP 경로가 없는 쌍: %1.</translation>
    </message>
    <message>
        <source>Links join these, but policy leaves no route: %1.</source>
        <translation>링크로는 이어져 있지만 정책 때문에 경로가 없는 쌍: %1.</translation>
    </message>
    <message>
        <source>Pairs that no path joins: %1.</source>
        <translation>이어지는 경로가 없는 쌍: %1개.</translation>
    </message>
    <message>
        <source>See the offers of %1.</source>
        <translation>%1 라우터가 받은 제안 보기.</translation>
    </message>
    <message>
        <source>router down</source>
        <translation>라우터 장애</translation>
    </message>
    <message>
        <source>%1 does go this way: %2 is on the least-cost route to %3.</source>
        <translation>%1 라우터는 실제로 이쪽으로 갑니다. %2 라우터는 %3까지의 최소 비용 경로 위에 있습니다.</translation>
    </message>
    <message>
        <source>%1 does go this way: %2 is on the least-cost route to the exit %3.</source>
        <translation>%1 라우터는 실제로 이쪽으로 갑니다. %2 라우터는 출구 %3까지의 최소 비용 경로 위에 있습니다.</translation>
    </message>
    <message>
        <source>The link between %1 and %2 is down.</source>
        <translation>%1, %2 사이의 링크가 끊겨 있습니다.</translation>
    </message>
    <message>
        <source>Newer word from %1 is on its way.</source>
        <translation>%1의 새 소식이 오는 중입니다.</translation>
    </message>
    <message>
        <source>not needed</source>
        <translation>필요 없음</translation>
    </message>
    <message>
        <source>as cheap</source>
        <translation>비용 같음</translation>
    </message>
    <message>
        <source>dearer</source>
        <translation>더 비쌈</translation>
    </message>
    <message>
        <source>Inside %1 the least cost decides: %2 by way of %3, and %4 by way of %5.</source>
        <translation>%1 안에서는 최소 비용으로 정합니다. %3 경유는 %2, %5 경유는 %4입니다.</translation>
    </message>
    <message>
        <source>offered a loop</source>
        <translation>루프를 제안함</translation>
    </message>
    <message>
        <source>%1 offered a loop.</source>
        <translation>%1 라우터가 루프를 제안했습니다.</translation>
    </message>
    <message>
        <source>cannot be reached</source>
        <translation>도달 불가</translation>
    </message>
    <message>
        <source>%1 offers [%2], but sending a packet from %3 to %1 costs ∞.</source>
        <translation>%1 라우터가 [%2] 경로를 제안하지만, %3에서 %1까지 패킷을 보내는 비용이 ∞입니다.</translation>
    </message>
    <message>
        <source>chosen</source>
        <translation>선택됨</translation>
    </message>
    <message>
        <source>%1 does take the offer of %2.</source>
        <translation>%1 라우터는 실제로 %2의 제안을 고릅니다.</translation>
    </message>
    <message>
        <source>lost on rule %1</source>
        <translation>규칙 %1에서 탈락</translation>
    </message>
    <message>
        <source>The offer of %1 lost on rule %2: %3.</source>
        <translation>%1의 제안은 규칙 %2에서 탈락했습니다: %3.</translation>
    </message>
    <message>
        <source>on its way</source>
        <translation>오는 중</translation>
    </message>
    <message>
        <source>The offer of %1, [%2], is still on its way to %3.</source>
        <translation>%1의 제안 [%2] 경로는 아직 %3까지 가는 중입니다.</translation>
    </message>
    <message>
        <source>has no route</source>
        <translation>경로가 없음</translation>
    </message>
    <message>
        <source>%1 has no route to %2, so it has nothing to offer.</source>
        <translation>%1 라우터에는 %2까지의 경로가 없어 제안할 것이 없습니다.</translation>
    </message>
    <message>
        <source>not passed on</source>
        <translation>전달하지 않음</translation>
    </message>
    <message>
        <source>%1 learned its route by iBGP, and such routes are not passed on.</source>
        <translation>%1 라우터는 경로를 iBGP로 배웠고, 그런 경로는 다시 전달하지 않습니다.</translation>
    </message>
    <message>
        <source>Its exit is %1.</source>
        <translation>그 출구는 %1입니다.</translation>
    </message>
    <message>
        <source>Sending a packet from %1 to %2 inside %3 costs ∞.</source>
        <translation>%3 안에서 %1부터 %2까지 패킷을 보내는 비용이 ∞입니다.</translation>
    </message>
    <message>
        <source>withheld by policy</source>
        <translation>정책상 알리지 않음</translation>
    </message>
    <message>
        <source>%1 has the route [%2], but withholds it by policy.</source>
        <translation>%1 라우터에는 [%2] 경로가 있지만, 정책에 따라 알리지 않습니다.</translation>
    </message>
    <message>
        <source>%1 learned it from its %2 %3, and %4 is its %5. Neither would pay %1 for the traffic.</source>
        <translation>%1 시스템은 이 경로를 %2 %3에게서 배웠고, %4 시스템은 그 %5입니다. 어느 쪽도 이 트래픽의 요금을 %1에 내지 않습니다.</translation>
    </message>
    <message>
        <source>Routes dearer than the least cost: %1 of %2. At worst, %3 costs %4 instead of %5.</source>
        <translation>최소 비용보다 비싼 경로: %2개 중 %1개. 가장 심한 %3의 비용은 %5 대신 %4입니다.</translation>
    </message>
    <message>
        <source>Pairs with a path but no route: %1 of %2.</source>
        <translation>길은 있지만 경로가 없는 쌍: %2개 중 %1개.</translation>
    </message>
    <message>
        <source>No route is dearer than the least cost.</source>
        <translation>최소 비용보다 비싼 경로는 없습니다.</translation>
    </message>
    <message>
        <source>Converged, but the areas keep some routers from reaching each other.</source>
        <translation>수렴했지만, 영역 때문에 일부 라우터가 서로 닿지 못합니다.</translation>
    </message>
    <message>
        <source>Converged: every table follows the rules of areas.</source>
        <translation>수렴했습니다. 모든 테이블이 영역의 규칙을 따릅니다.</translation>
    </message>
    <message>
        <source>Messages since t = 0: %1 without areas, %2 with.</source>
        <translation>t = 0 이후의 메시지: 영역이 없으면 %1개, 있으면 %2개.</translation>
    </message>
    <message>
        <source>Links that a router must map: %1 without, on average %2 with.</source>
        <translation>라우터가 지도에 담아야 하는 링크: 없으면 %1개, 있으면 평균 %2개.</translation>
    </message>
    <message>
        <source>A border router with no backbone link can use no summary: %1.</source>
        <translation>백본 링크가 없는 영역 경계 라우터는 요약을 쓸 수 없습니다: %1.</translation>
    </message>
    <message>
        <source>The backbone is split: %1 lie in different pieces.</source>
        <translation>백본이 나뉘어 있습니다. 서로 다른 조각에 있는 라우터: %1.</translation>
    </message>
    <message>
        <source>%1&apos;s map of area %2 at %3</source>
        <translation>%3에서 %1의 영역 %2 지도</translation>
    </message>
    <message>
        <source>cost to the border + summary</source>
        <translation>경계까지의 비용 + 요약</translation>
    </message>
    <message>
        <source>A cost alone comes from a summary.</source>
        <translation>비용만 적힌 것은 요약으로 안 경로입니다.</translation>
    </message>
    <message>
        <source>%1&apos;s map of %2</source>
        <translation>%1의 %2 지도</translation>
    </message>
    <message>
        <source>%1 · border</source>
        <translation>%1 · 경계</translation>
    </message>
    <message>
        <source>never floods here</source>
        <translation>여기로는 플러딩되지 않음</translation>
    </message>
    <message>
        <source>%1 (least: %2)</source>
        <translation>%1 (최소: %2)</translation>
    </message>
    <message>
        <source>Least</source>
        <translation>최소</translation>
    </message>
    <message>
        <source>area %1</source>
        <translation>영역 %1</translation>
    </message>
    <message>
        <source>areas %1</source>
        <translation>영역 %1</translation>
    </message>
    <message>
        <source>advertise my links of that area in it, with the next sequence number</source>
        <translation>그 영역의 내 링크를 다음 순서 번호로 그 영역 안에 광고한다</translation>
    </message>
    <message>
        <source>when an advertisement or a list of summaries arrives</source>
        <translation>광고나 요약 목록이 도착하면</translation>
    </message>
    <message>
        <source>if it is newer than mine, store it and pass it on inside its area</source>
        <translation>내 것보다 새로우면 저장하고 그 영역 안에서 전달한다</translation>
    </message>
    <message>
        <source>whenever my database changes, run Dijkstra on each of my areas</source>
        <translation>데이터베이스가 바뀔 때마다 내 영역마다 다익스트라를 실행한다</translation>
    </message>
    <message>
        <source>for any other destination, take the least of cost to a border router + its summary</source>
        <translation>그 밖의 목적지는 경계 라우터까지의 비용 + 그 요약 가운데 최소를 택한다</translation>
    </message>
    <message>
        <source>if I am a border router, use only the backbone&apos;s summaries</source>
        <translation>내가 경계 라우터이면 백본의 요약만 쓴다</translation>
    </message>
    <message>
        <source>and summarise each route into every area but the one it came from</source>
        <translation>그리고 각 경로를, 그것을 배운 영역을 뺀 모든 영역에 요약해 알린다</translation>
    </message>
    <message>
        <source>It floods only in %1.</source>
        <translation>%1 안에서만 플러딩됩니다.</translation>
    </message>
    <message>
        <source>Each router advertises its links, each only inside that link&apos;s area.</source>
        <translation>각 라우터가 자기 링크를 그 링크의 영역 안에만 광고합니다.</translation>
    </message>
    <message>
        <source>Routes in %1: %2 from its own map, %3 from summaries.</source>
        <translation>%1의 경로: 자기 지도에서 %2개, 요약에서 %3개.</translation>
    </message>
    <message>
        <source>New advertisements: %1. New lists of summaries: %2. Duplicates: %3.</source>
        <translation>새 광고: %1개. 새 요약 목록: %2개. 중복: %3개.</translation>
    </message>
    <message>
        <source>%1 has no path to %2 on its own map, and no summary that it can use.</source>
        <translation>%1의 지도에는 %2까지 가는 길이 없고, 쓸 수 있는 요약도 없습니다.</translation>
    </message>
    <message>
        <source>Dijkstra on %1&apos;s map of area %2 finds %3.</source>
        <translation>%1의 영역 %2 지도에서 다익스트라가 찾은 경로는 %3입니다.</translation>
    </message>
    <message>
        <source>%1 reaches the border router %2 at %3, and its summary of %4 says %5: %6 in all.</source>
        <translation>%1에서 경계 라우터 %2까지의 비용은 %3이고, %4에 대한 그 요약은 %5입니다. 합하면 %6입니다.</translation>
    </message>
    <message>
        <source>The least cost is %1, by %2.</source>
        <translation>최소 비용은 %1이고, 그 경로는 %2입니다.</translation>
    </message>
    <message>
        <source>That path leaves area %1, and a route inside an area beats any summary.</source>
        <translation>그 경로는 영역 %1 밖으로 나가는데, 영역 안의 경로가 어떤 요약보다도 우선합니다.</translation>
    </message>
    <message>
        <source>The summary passes on %1&apos;s own route, which is already dearer than the least.</source>
        <translation>요약은 %1 자신의 경로를 전하는데, 그 경로가 이미 최소 비용보다 비쌉니다.</translation>
    </message>
    <message>
        <source>%1 is a border router, so it uses only the backbone&apos;s summaries, and none offers that path.</source>
        <translation>%1 라우터는 경계 라우터라서 백본의 요약만 쓰는데, 그 경로를 알리는 요약이 없습니다.</translation>
    </message>
    <message>
        <source>%1 cannot see that path, and no summary offers it.</source>
        <translation>%1에서는 그 경로가 보이지 않고, 그 경로를 알리는 요약도 없습니다.</translation>
    </message>
    <message>
        <source>%1 follows the summary from %2.</source>
        <translation>%1에서는 %2의 요약을 따릅니다.</translation>
    </message>
    <message>
        <source>%1 follows its map of area %2.</source>
        <translation>%1에서는 영역 %2의 지도를 따릅니다.</translation>
    </message>
    <message>
        <source>%1 reckoned %2, but each router on the way decides for itself.</source>
        <translation>%1의 예상은 %2였지만, 도중의 라우터는 저마다 스스로 결정합니다.</translation>
    </message>
    <message>
        <source>The least cost is %1.</source>
        <translation>최소 비용은 %1입니다.</translation>
    </message>
    <message>
        <source>%1&apos;s advertisements, one for each of its areas</source>
        <translation>%1의 광고, 영역마다 하나씩</translation>
    </message>
    <message>
        <source>%1 says %2</source>
        <translation>%1의 요약: %2</translation>
    </message>
    <message>
        <source>summary: %1</source>
        <translation>요약: %1</translation>
    </message>
    <message>
        <source>Without areas</source>
        <translation>영역 없음</translation>
    </message>
    <message>
        <source>With areas</source>
        <translation>영역 있음</translation>
    </message>
    <message>
        <source>Without and with areas</source>
        <translation>영역이 없을 때와 있을 때</translation>
    </message>
    <message>
        <source>Messages since t = 0</source>
        <translation>t = 0 이후의 메시지</translation>
    </message>
    <message>
        <source>all withdrawn</source>
        <translation>모두 철회됨</translation>
    </message>
    <message>
        <source>%1 made list of summaries number %2 at %3: %4.</source>
        <translation>%1에서 %3에 만든 %2번 요약 목록입니다: %4.</translation>
    </message>
    <message>
        <source>Links or summaries</source>
        <translation>링크 또는 요약</translation>
    </message>
    <message>
        <source>Area</source>
        <translation>영역</translation>
    </message>
    <message>
        <source>%1, then its summary</source>
        <translation>%1, 그다음은 요약</translation>
    </message>
    <message>
        <source>summary on its way</source>
        <translation>전달 중인 요약</translation>
    </message>
    <message>
        <source>The event “%1” changes nothing, because this algorithm knows no systems.</source>
        <translation>이 알고리즘은 시스템을 모르므로 “%1” 이벤트는 아무것도 바꾸지 않습니다.</translation>
    </message>
    <message>
        <source>The run never settles: it repeats with a period of %1 steps.</source>
        <translation>실행이 끝내 안정되지 않습니다. %1단계 주기로 되풀이됩니다.</translation>
    </message>
    <message>
        <source>Every router stands at t = %1 as it did at t = %2.</source>
        <translation>t = %1에서 모든 라우터의 상태가 t = %2 때와 같습니다.</translation>
    </message>
    <message>
        <source>gateway</source>
        <translation>게이트웨이 라우터</translation>
    </message>
    <message>
        <source>border router</source>
        <translation>영역 경계 라우터</translation>
    </message>
    <message>
        <source>%1 leaks</source>
        <translation>%1 경로 유출</translation>
    </message>
    <message>
        <source>%1 hijacks %2</source>
        <translation>%1의 %2 하이재킹</translation>
    </message>
    <message>
        <source>These systems pay each other in a circle, so routes may never settle: %1.</source>
        <translation>다음 시스템들이 돌아가며 서로 요금을 내므로 경로가 안정되지 않을 수 있습니다: %1.</translation>
    </message>
    <message>
        <source>Lost: %1 passes the prefix of %2 off as its own, and swallows the packet.</source>
        <translation>손실: %1 라우터가 %2의 프리픽스를 자기 것처럼 내세우고 패킷을 삼킵니다.</translation>
    </message>
    <message>
        <source>Make an area</source>
        <translation>영역 만들기</translation>
    </message>
    <message>
        <source>Leak routes</source>
        <translation>경로 유출</translation>
    </message>
    <message>
        <source>Hijack the prefix of %1</source>
        <translation>%1의 프리픽스 하이재킹</translation>
    </message>
    <message>
        <source>Keep to the rules again</source>
        <translation>다시 규칙 지키기</translation>
    </message>
    <message>
        <source>Make a system</source>
        <translation>자율 시스템 만들기</translation>
    </message>
    <message>
        <source>The policies of a system that no longer exists went with it.</source>
        <translation>없어진 자율 시스템의 정책도 함께 지웠습니다.</translation>
    </message>
    <message>
        <source>A hijack within one system was removed.</source>
        <translation>한 자율 시스템 안에서 일어나게 된 하이재킹을 지웠습니다.</translation>
    </message>
    <message>
        <source>An area is made of links. Select some, or routers that have links between them.</source>
        <translation>영역은 링크로 이루어집니다. 링크나, 링크로 서로 이어진 라우터를 선택하세요.</translation>
    </message>
    <message>
        <source>Area&apos;s name; 0 is the backbone</source>
        <translation>영역 이름 (0은 백본)</translation>
    </message>
    <message>
        <source>System&apos;s name</source>
        <translation>자율 시스템 이름</translation>
    </message>
    <message>
        <source>Move to system</source>
        <translation>자율 시스템으로 옮기기</translation>
    </message>
    <message>
        <source>A system of its own</source>
        <translation>혼자서 이루는 자율 시스템</translation>
    </message>
    <message>
        <source>Move to area</source>
        <translation>영역으로 옮기기</translation>
    </message>
    <message>
        <source>Policy between the systems</source>
        <translation>두 자율 시스템 사이의 정책</translation>
    </message>
    <message>
        <source>Change policy</source>
        <translation>정책 바꾸기</translation>
    </message>
    <message>
        <source>%1 pays %2</source>
        <translation>%1에서 %2에 요금을 냄</translation>
    </message>
    <message>
        <source>%1 and %2 are peers</source>
        <translation>%1, %2: 서로 피어</translation>
    </message>
    <message>
        <source>%1 prefers routes from %2</source>
        <translation>%1에서 %2의 경로를 선호</translation>
    </message>
    <message>
        <source>Rename %1…</source>
        <translation>%1 이름 바꾸기…</translation>
    </message>
    <message>
        <source>Dissolve %1</source>
        <translation>%1 해체</translation>
    </message>
    <message>
        <source>Dissolve</source>
        <translation>해체</translation>
    </message>
    <message>
        <source>Internet in tiers</source>
        <translation>계층형 인터넷</translation>
    </message>
    <message>
        <source>Backbone and areas</source>
        <translation>백본과 영역</translation>
    </message>
    <message>
        <source>A router&apos;s system leaks routes</source>
        <translation>라우터의 시스템이 경로를 유출함</translation>
    </message>
    <message>
        <source>A router&apos;s system hijacks a prefix</source>
        <translation>라우터의 시스템이 프리픽스를 하이재킹함</translation>
    </message>
    <message>
        <source>Prefix of</source>
        <translation>프리픽스의 주인</translation>
    </message>
    <message>
        <source>Backbone</source>
        <translation>백본</translation>
    </message>
    <message>
        <source>Area %1</source>
        <translation>영역 %1</translation>
    </message>
    <message>
        <source>peers</source>
        <translation>피어</translation>
    </message>
    <message>
        <source>pays</source>
        <translation>요금</translation>
    </message>
    <message>
        <source>prefers</source>
        <translation>선호</translation>
    </message>
    <message>
        <source>from</source>
        <comment>an end of a link</comment>
        <translation>출발</translation>
    </message>
    <message>
        <source>to</source>
        <comment>an end of a link</comment>
        <translation>도착</translation>
    </message>
    <message>
        <source>both</source>
        <comment>the ends of a link</comment>
        <translation>양쪽</translation>
    </message>
    <message>
        <source>This link lies inside %1. A policy holds between two systems.</source>
        <translation>이 링크는 %1 안에 있습니다. 정책은 두 자율 시스템 사이에만 둘 수 있습니다.</translation>
    </message>
    <message>
        <source>“%1” does not fit here. Leave the cell empty, or type one of: %2</source>
        <translation>“%1” 값은 여기에 쓸 수 없습니다. 칸을 비우거나 다음 중 하나를 입력하세요: %2</translation>
    </message>
    <message>
        <source>From&apos;s system</source>
        <translation>출발 쪽 AS</translation>
    </message>
    <message>
        <source>Empty makes the router a system of its own</source>
        <translation>비워 두면 라우터 혼자서 자율 시스템을 이룹니다</translation>
    </message>
    <message>
        <source>To&apos;s system</source>
        <translation>도착 쪽 AS</translation>
    </message>
    <message>
        <source>From is</source>
        <translation>출발 쪽 역할</translation>
    </message>
    <message>
        <source>What From&apos;s system is to To&apos;s: customer, provider or peer</source>
        <translation>도착 쪽 AS에 대한 출발 쪽 AS의 역할: 고객, 제공자, 피어</translation>
    </message>
    <message>
        <source>Prefers</source>
        <translation>선호하는 쪽</translation>
    </message>
    <message>
        <source>Whose system prefers routes from the other: from, to or both</source>
        <translation>상대의 경로를 선호하는 AS: 출발, 도착, 양쪽</translation>
    </message>
    <message>
        <source>Systems, areas and policies are in the last columns.</source>
        <translation>자율 시스템, 영역, 정책은 맨 끝 열에 있습니다.</translation>
    </message>
    <message>
        <source>S&amp;ystems and areas</source>
        <translation>자율 시스템과 영역(&amp;Y)</translation>
    </message>
    <message>
        <source>Drag a cloud</source>
        <translation>구름 끌기</translation>
    </message>
    <message>
        <source>Move the whole system or area</source>
        <translation>자율 시스템이나 영역을 통째로 옮기기</translation>
    </message>
    <message>
        <source>Another area is already named “%1”.</source>
        <translation>이름이 “%1”인 영역이 이미 있습니다.</translation>
    </message>
    <message>
        <source>Preferences that never settle</source>
        <translation>끝내 안정되지 않는 선호</translation>
    </message>
    <message>
        <source>Each system may prefer what it likes, and so BGP need not converge at all.</source>
        <translation>시스템마다 원하는 대로 선호를 정할 수 있으므로 BGP는 수렴하지 않을 수도 있습니다.</translation>
    </message>
    <message>
        <source>Does BGP always settle?</source>
        <translation>BGP는 언제나 안정될까요?</translation>
    </message>
    <message>
        <source>Each router starts on its own link to d. But p prefers a route through q, q one through r, and r one through p.</source>
        <translation>모든 라우터는 d로 가는 자신의 링크에서 시작합니다. 하지만 p는 q, q는 r, r는 p를 지나는 경로를 선호합니다.</translation>
    </message>
    <message>
        <source>All get their wish at once</source>
        <translation>모두 한꺼번에 원하는 것을 얻습니다</translation>
    </message>
    <message>
        <source>Each takes the offer of the neighbour that it prefers, and so gives up the route that it has just offered.</source>
        <translation>저마다 선호하는 이웃의 경로를 택하면서, 방금 자신이 알린 경로를 버립니다.</translation>
    </message>
    <message>
        <source>The paths grow</source>
        <translation>경로가 길어집니다</translation>
    </message>
    <message>
        <source>Each follows its neighbour to a longer path, and is about to offer one that holds the very router that wants it.</source>
        <translation>저마다 이웃을 따라 더 긴 경로로 옮기고, 그 경로를 원하는 바로 그 라우터가 들어 있는 경로를 알리게 됩니다.</translation>
    </message>
    <message>
        <source>Back at the start</source>
        <translation>다시 처음으로</translation>
    </message>
    <message>
        <source>Each drops that offer as a loop, and falls back on its own link. All is as it was 3 rounds ago, and will go round for ever.</source>
        <translation>저마다 그 경로를 루프로 보고 버린 뒤 자신의 링크로 돌아갑니다. 모든 것이 3라운드 전과 같고, 영원히 되풀이됩니다.</translation>
    </message>
    <message>
        <source>Take away any one of the three preferences. Who gets its way now?</source>
        <translation>세 선호 중 하나를 없애 보십시오. 이제 누가 원하는 경로를 얻을까요?</translation>
    </message>
    <message>
        <source>Hot potato routing</source>
        <translation>뜨거운 감자 라우팅</translation>
    </message>
    <message>
        <source>Among equal offers a router takes the nearest exit, whatever that costs the other system. So the way back can differ.</source>
        <translation>조건이 같으면 라우터는 상대 시스템의 비용과 상관없이 가장 가까운 출구를 택합니다. 그래서 돌아오는 길이 다를 수 있습니다.</translation>
    </message>
    <message>
        <source>Which exit should 1m take?</source>
        <translation>1m은 어느 출구로 나가야 할까요?</translation>
    </message>
    <message>
        <source>The two systems meet in the west and in the east. Both exits offer 2m with the same path, AS2.</source>
        <translation>두 시스템은 서쪽과 동쪽에서 만납니다. 두 출구 모두 같은 경로 AS2로 2m을 알립니다.</translation>
    </message>
    <message>
        <source>The nearest exit wins</source>
        <translation>가장 가까운 출구가 이깁니다</translation>
    </message>
    <message>
        <source>1m reaches 1w at 2 and 1e at 5, so it hands the packet over in the west. Each link between the systems costs 1, so the whole way costs 9.</source>
        <translation>1m에서 1w까지는 2, 1e까지는 5이므로 패킷을 서쪽에서 넘깁니다. 시스템 사이의 링크는 각각 비용이 1이므로 전체 비용은 9입니다.</translation>
    </message>
    <message>
        <source>The cheaper way is unknown</source>
        <translation>더 싼 길은 알 수 없습니다</translation>
    </message>
    <message>
        <source>The lit path through the east costs only 8. 1m cannot know that, because AS2 does not tell its costs.</source>
        <translation>동쪽을 지나는 표시된 경로의 비용은 8뿐입니다. AS2가 비용을 알려 주지 않으므로 1m은 이를 알 수 없습니다.</translation>
    </message>
    <message>
        <source>The answer comes back another way</source>
        <translation>응답은 다른 길로 돌아옵니다</translation>
    </message>
    <message>
        <source>2m too takes its nearest exit, which is in the east. Each system leaves the long haul to the other.</source>
        <translation>2m도 가장 가까운 출구인 동쪽을 택합니다. 두 시스템 모두 먼 구간을 상대에게 맡깁니다.</translation>
    </message>
    <message>
        <source>Raise the cost of 1w–1m to 6. Do the two directions agree now?</source>
        <translation>1w–1m의 비용을 6으로 올려 보십시오. 이제 두 방향이 같아질까요?</translation>
    </message>
    <message>
        <source>Who carries whose traffic</source>
        <translation>누가 누구의 트래픽을 나르는가</translation>
    </message>
    <message>
        <source>A system passes a route on only where somebody pays for the traffic. BGP believes one that breaks this rule, or lies.</source>
        <translation>시스템은 누군가 트래픽 비용을 낼 때만 경로를 전합니다. BGP는 이 규칙을 어기거나 거짓말하는 시스템도 믿습니다.</translation>
    </message>
    <message>
        <source>Who pays for a packet?</source>
        <translation>패킷의 비용은 누가 낼까요?</translation>
    </message>
    <message>
        <source>W, X and Y pay their providers. A, B and C are peers, and carry traffic for each other only to their own customers.</source>
        <translation>W, X, Y는 제공자에게 돈을 냅니다. A, B, C는 피어이며, 자기 고객에게 가는 트래픽만 서로 날라 줍니다.</translation>
    </message>
    <message>
        <source>Nobody carries traffic unpaid</source>
        <translation>돈을 받지 않고 나르는 곳은 없습니다</translation>
    </message>
    <message>
        <source>X has a route to Y from its provider C, but withholds it from B: it would pay both for traffic that is not its own.</source>
        <translation>X에는 제공자 C가 알려 준 Y까지의 경로가 있지만 B에는 알리지 않습니다. 남의 트래픽 비용을 양쪽에 내게 되기 때문입니다.</translation>
    </message>
    <message>
        <source>A leak draws a provider in</source>
        <translation>유출이 제공자를 끌어들입니다</translation>
    </message>
    <message>
        <source>X now passes the route on. B prefers a customer to a peer, so it takes the longer path through X.</source>
        <translation>이제 X가 그 경로를 전합니다. B는 피어보다 고객을 선호하므로 X를 지나는 더 긴 경로를 택합니다.</translation>
    </message>
    <message>
        <source>A hijack is believed too</source>
        <translation>하이재킹도 그대로 믿습니다</translation>
    </message>
    <message>
        <source>The leak has ended, but B offers the prefix of Y as its own. That path is shorter, so A, W and X send their packets for Y to B, where they are lost.</source>
        <translation>유출은 끝났지만 B가 Y의 프리픽스를 자기 것이라고 알립니다. 그 경로가 더 짧아서 A, W, X는 Y로 갈 패킷을 B로 보내고, 패킷은 거기서 사라집니다.</translation>
    </message>
    <message>
        <source>Fail the link A–C. Can W still reach Y, though the links are there?</source>
        <translation>링크 A–C를 끊어 보십시오. 링크가 이어져 있는데 W는 여전히 Y에 도달할 수 있을까요?</translation>
    </message>
    <message>
        <source>eBGP, iBGP and the forwarding table</source>
        <translation>eBGP, iBGP와 포워딩 테이블</translation>
    </message>
    <message>
        <source>Gateways learn routes from other systems by eBGP, and pass them on inside by iBGP. The least costs inside lead to the exit.</source>
        <translation>게이트웨이는 eBGP로 다른 시스템의 경로를 배워 iBGP로 내부에 전합니다. 출구까지는 내부의 최소 비용 경로를 따릅니다.</translation>
    </message>
    <message>
        <source>How does 1b learn of 3b?</source>
        <translation>1b는 3b를 어떻게 알게 될까요?</translation>
    </message>
    <message>
        <source>Each of the 3 systems knows only its own links. The routers with a link to another system are its gateways.</source>
        <translation>시스템 3개는 각자 자신의 링크만 압니다. 다른 시스템과 연결된 라우터가 게이트웨이입니다.</translation>
    </message>
    <message>
        <source>eBGP crosses the border</source>
        <translation>eBGP가 경계를 넘습니다</translation>
    </message>
    <message>
        <source>The gateways of AS3 offer 3b to their neighbours, with the path AS3. They say nothing of what it costs inside.</source>
        <translation>AS3의 게이트웨이가 경로 AS3과 함께 3b를 이웃에 알립니다. 내부 비용은 말하지 않습니다.</translation>
    </message>
    <message>
        <source>iBGP spreads it inside</source>
        <translation>iBGP가 내부에 퍼뜨립니다</translation>
    </message>
    <message>
        <source>1d and 2c have heard, and each tells every router of its own system. 1d is the exit for AS1.</source>
        <translation>1d와 2c가 소식을 듣고 각자 자기 시스템의 모든 라우터에 알립니다. AS1의 출구는 1d입니다.</translation>
    </message>
    <message>
        <source>The shorter AS path wins</source>
        <translation>더 짧은 AS 경로가 이깁니다</translation>
    </message>
    <message>
        <source>1b has a link of its own to AS2, which offers the path AS2 AS3. The offer from 1d is only AS3, so 1b keeps that.</source>
        <translation>1b에는 경로 AS2 AS3을 알리는 AS2로 가는 링크가 있습니다. 1d가 알린 경로는 AS3뿐이므로 1b는 그것을 유지합니다.</translation>
    </message>
    <message>
        <source>Two protocols fill one entry</source>
        <translation>두 프로토콜이 한 항목을 채웁니다</translation>
    </message>
    <message>
        <source>BGP gives the exit, 1d. The least-cost path inside AS1 gives the next hop, 1c, and reaches the exit at 4.</source>
        <translation>출구 1d는 BGP가 정합니다. 다음 홉 1c는 AS1 내부의 최소 비용 경로가 정하며, 출구까지의 비용은 4입니다.</translation>
    </message>
    <message>
        <source>Fail the link 1d–3c. Which path and which exit does 1b take now?</source>
        <translation>링크 1d–3c를 끊어 보십시오. 이제 1b의 경로와 출구는 무엇일까요?</translation>
    </message>
    <message>
        <source>Paths end the count to infinity</source>
        <translation>경로가 무한 계수를 끝냅니다</translation>
    </message>
    <message>
        <source>A router that hears whole paths can see itself in one, and drops it. Bad news then ends in a few rounds.</source>
        <translation>경로 전체를 듣는 라우터는 그 안에서 자신을 발견하고 경로를 버립니다. 그래서 나쁜 소식이 몇 라운드 만에 끝납니다.</translation>
    </message>
    <message>
        <source>What if routers told the whole path?</source>
        <translation>라우터가 경로 전체를 알려 준다면?</translation>
    </message>
    <message>
        <source>Here each router is a system of its own. It tells its neighbours not a cost, but the systems on its way: c reaches a by the path b a.</source>
        <translation>여기서는 라우터 하나가 시스템 하나입니다. 이웃에게 비용 대신 거쳐 가는 시스템을 알립니다. c의 a까지 경로는 b a입니다.</translation>
    </message>
    <message>
        <source>The tail is cut off</source>
        <translation>꼬리가 끊어집니다</translation>
    </message>
    <message>
        <source>The link a–b fails, and b withdraws its route. It holds no other: all that c and d offered it led through b itself.</source>
        <translation>링크 a–b가 끊어지자 b는 경로를 철회합니다. 다른 경로는 없습니다. c와 d가 알려 온 경로는 모두 b 자신을 지나기 때문입니다.</translation>
    </message>
    <message>
        <source>c and d try each other</source>
        <translation>c와 d가 서로를 시도합니다</translation>
    </message>
    <message>
        <source>Each falls back on the old offer of the other, and for a moment packets loop between them.</source>
        <translation>둘 다 상대가 예전에 알려 준 경로로 돌아가고, 잠시 패킷이 둘 사이를 맴돕니다.</translation>
    </message>
    <message>
        <source>Each finds itself in the path</source>
        <translation>경로에서 자신을 발견합니다</translation>
    </message>
    <message>
        <source>The path that d now offers holds c, so c drops it, and d does the same. At t = 2 no router has a route to a.</source>
        <translation>이제 d가 알리는 경로에 c가 들어 있으므로 c는 그것을 버리고, d도 마찬가지입니다. t = 2에는 어느 라우터에도 a까지의 경로가 없습니다.</translation>
    </message>
    <message>
        <source>Costs alone cannot show the loop</source>
        <translation>비용만으로는 루프가 보이지 않습니다</translation>
    </message>
    <message>
        <source>With paths the routers are quiet at t = 3. With costs alone, each still believes a neighbour, and the count goes on.</source>
        <translation>경로를 쓰면 t = 3에 조용해집니다. 비용만 쓰면 여전히 이웃을 믿으며 계수가 계속됩니다.</translation>
    </message>
    <message>
        <source>Turn on poisoned reverse under distance vector. Why does it not end this count?</source>
        <translation>거리 벡터에서 포이즌 리버스를 켜 보십시오. 왜 이 계수는 끝나지 않을까요?</translation>
    </message>
    <message>
        <source>No table of AS paths was found. Start with a header row: Destination, AS path and Exit.</source>
        <translation>AS 경로 표를 찾지 못했습니다. 머리글 행(목적지, AS 경로, 출구)으로 시작하세요.</translation>
    </message>
    <message>
        <source>Hopstep cannot mark the routes that areas lead to. To mark least-cost routes on this network, choose Dijkstra.</source>
        <translation>영역이 있는 네트워크의 경로는 채점할 수 없습니다. 이 네트워크에서 최소 비용 경로를 채점하려면 다익스트라를 고르세요.</translation>
    </message>
    <message>
        <source>The cheapest path was taken instead of the shortest</source>
        <translation>가장 짧은 경로 대신 가장 싼 경로를 고름</translation>
    </message>
    <message>
        <source>A longer AS path was taken</source>
        <translation>더 긴 AS 경로를 고름</translation>
    </message>
    <message>
        <source>A route of higher preference was passed over</source>
        <translation>선호도가 더 높은 경로를 지나침</translation>
    </message>
    <message>
        <source>A peer&apos;s or provider&apos;s route was passed to a peer or provider</source>
        <translation>피어나 제공자의 경로를 피어나 제공자에게 넘김</translation>
    </message>
    <message>
        <source>A path was used that is not offered</source>
        <translation>제안되지 않은 경로를 사용함</translation>
    </message>
    <message>
        <source>The far exit was taken</source>
        <translation>먼 출구를 고름</translation>
    </message>
    <message>
        <source>The systems and their routers: %1.</source>
        <translation>시스템과 그 라우터: %1.</translation>
    </message>
    <message>
        <source>%1 pays %2.</source>
        <translation>%1 → %2 요금 지불.</translation>
    </message>
    <message>
        <source>%1 and %2 are peers.</source>
        <translation>%1, %2 사이는 피어 관계.</translation>
    </message>
    <message>
        <source>%1 prefers %2.</source>
        <translation>%1의 선호 대상은 %2.</translation>
    </message>
    <message>
        <source>All routers are in one system, so BGP has no route to choose.</source>
        <translation>모든 라우터가 한 시스템에 있어서 BGP가 고를 경로가 없습니다.</translation>
    </message>
    <message>
        <source>[%1] at %2</source>
        <translation>%2에서 [%1]</translation>
    </message>
    <message>
        <source>Does any neighbour have a route that it may pass on?</source>
        <translation>넘겨주어도 되는 경로를 가진 이웃이 있나요?</translation>
    </message>
    <message>
        <source>Choose among these offers: %1.</source>
        <translation>다음 제안 중에서 고르세요: %1.</translation>
    </message>
    <message>
        <source>Write the systems on the way, nearest first, or “no route”.</source>
        <translation>지나는 시스템을 가까운 것부터 쓰거나 “경로 없음”이라고 쓰세요.</translation>
    </message>
    <message>
        <source>Which AS path to %2 does %1 choose?</source>
        <translation>%1에서 %2까지 어느 AS 경로를 고를까요?</translation>
    </message>
    <message>
        <source>At which router does a packet from %1 to %2 leave %3?</source>
        <translation>%1에서 %2까지 가는 패킷은 어느 라우터에서 %3 밖으로 나갈까요?</translation>
    </message>
    <message>
        <source>Click the exit, or write its name.</source>
        <translation>출구를 클릭하거나 이름을 쓰세요.</translation>
    </message>
    <message>
        <source>Of the gateways that are offered this path, take the nearest inside the system.</source>
        <translation>이 경로를 제안받은 게이트웨이 중 시스템 안에서 가장 가까운 것을 고르세요.</translation>
    </message>
    <message>
        <source>The systems run BGP, and have settled. A customer pays its provider. A route from a peer or a provider is passed on to customers only. A router prefers a customer&apos;s route to a peer&apos;s, and a peer&apos;s to a provider&apos;s; then the shortest AS path; then the nearest exit.</source>
        <translation>시스템들이 BGP를 실행하여 수렴했습니다. 고객은 제공자에게 요금을 냅니다. 피어나 제공자에게서 받은 경로는 고객에게만 넘깁니다. 라우터는 고객, 피어, 제공자의 경로 순으로 선호하고, 그다음에는 가장 짧은 AS 경로를, 그다음에는 가장 가까운 출구를 고릅니다.</translation>
    </message>
    <message>
        <source>For each destination, write the AS path that %1 chooses, from the next system to the last, and its exit: the last router of %2 on the way. Where %1 has no route, write “no route”.</source>
        <translation>목적지마다 %1에서 고르는 AS 경로를 다음 시스템부터 마지막 시스템까지 쓰고, 출구(가는 길에 있는 %2의 마지막 라우터)를 쓰세요. %1에 경로가 없으면 “경로 없음”이라고 쓰세요.</translation>
    </message>
    <message>
        <source>AS paths and exits</source>
        <translation>AS 경로와 출구</translation>
    </message>
    <message>
        <source>The arrows show the ways that packets from %1 take.</source>
        <translation>화살표는 %1에서 보낸 패킷이 가는 길입니다.</translation>
    </message>
    <message>
        <source>There is a tie, which the first name has won here. The other path or exit is right too, and Hopstep accepts it when it marks an answer.</source>
        <translation>동점이 있으며, 여기서는 이름이 앞서는 쪽이 이겼습니다. 다른 경로나 출구도 정답이고, Hopstep은 채점할 때 이를 인정합니다.</translation>
    </message>
    <message>
        <source>BGP never settles on this network, so there are no right routes to ask for.</source>
        <translation>이 네트워크에서는 BGP가 수렴하지 않으므로 물을 수 있는 정답 경로가 없습니다.</translation>
    </message>
    <message>
        <source>BGP has not settled at step %1, and only settled routes can be asked for.</source>
        <translation>%1단계에서는 BGP가 아직 수렴하지 않았습니다. 수렴한 경로만 물을 수 있습니다.</translation>
    </message>
    <message>
        <source>This is not the route if the first name wins the tie at %1, which decides what is passed on.</source>
        <translation>%1에서의 동점이 무엇을 넘길지 결정하는데, 이름이 앞서는 쪽이 이긴다면 이 경로가 아닙니다.</translation>
    </message>
    <message>
        <source>Write the systems on the way, or else “no route” without an exit.</source>
        <translation>지나는 시스템을 쓰거나, 출구 없이 “경로 없음”이라고 쓰세요.</translation>
    </message>
    <message>
        <source>“%1” is not a list of this network&apos;s systems.</source>
        <translation>이 네트워크의 시스템 목록이 아닙니다: “%1”.</translation>
    </message>
    <message>
        <source>The exit is one router of %1: the last on the way.</source>
        <translation>출구는 %1의 라우터 하나, 곧 가는 길의 마지막 라우터입니다.</translation>
    </message>
    <message>
        <source>%1 is offered a route to %2.</source>
        <translation>%1에는 %2까지 가는 경로가 제안됩니다.</translation>
    </message>
    <message>
        <source>No best offer for %1 enters the system at %2.</source>
        <translation>%1에 대한 최선의 제안은 %2에서 시스템으로 들어오지 않습니다.</translation>
    </message>
    <message>
        <source>Write one path, with each system once, from the next system to the one that offers %1 as its own.</source>
        <translation>다음 시스템부터 %1의 프리픽스를 자기 것으로 제안하는 시스템까지, 각 시스템을 한 번씩만 넣어 경로 하나를 쓰세요.</translation>
    </message>
    <message>
        <source>A path that holds %1 itself is a loop, and is dropped.</source>
        <translation>%1 자신이 들어 있는 경로는 루프이므로 버립니다.</translation>
    </message>
    <message>
        <source>%1 does not pass a route from its %2 %3 to its %4 %5. Neither would pay it for the traffic.</source>
        <translation>%1에서는 %2 %3에게서 받은 경로를 %4 %5에게 넘기지 않습니다. 어느 쪽도 그 트래픽의 요금을 내지 않기 때문입니다.</translation>
    </message>
    <message>
        <source>This is the way of least cost, but BGP does not add up costs. After preference, it counts the systems on the path.</source>
        <translation>비용이 가장 적은 길이지만, BGP는 비용을 더하지 않습니다. 선호도 다음에는 경로에 있는 시스템의 수를 셉니다.</translation>
    </message>
    <message>
        <source>This path does not reach %1 as an offer. A router passes on only the one route that it has chosen itself.</source>
        <translation>이 경로는 %1까지 제안으로 오지 않습니다. 라우터는 자신이 고른 경로 하나만 넘깁니다.</translation>
    </message>
    <message>
        <source>%1 has an offer of higher preference than that of %2. Preference comes before length and cost.</source>
        <translation>%1에는 %2의 제안보다 선호도가 높은 제안이 있습니다. 선호도가 길이와 비용보다 먼저입니다.</translation>
    </message>
    <message>
        <source>An offer of the same preference has a shorter AS path.</source>
        <translation>선호도가 같고 AS 경로가 더 짧은 제안이 있습니다.</translation>
    </message>
    <message>
        <source>An offer that is as good has its exit nearer to %1 than %2. Only the cost inside %3 counts.</source>
        <translation>똑같이 좋으면서 출구가 %2보다 %1에 더 가까운 제안이 있습니다. %3 내부의 비용만 따집니다.</translation>
    </message>
    <message>
        <source>the AS paths of %1</source>
        <translation>%1의 AS 경로</translation>
    </message>
    <message>
        <source>Practise &amp;BGP</source>
        <translation>BGP 연습(&amp;B)</translation>
    </message>
    <message>
        <source>no offer</source>
        <translation>제안 없음</translation>
    </message>
    <message>
        <source>%1 is honest again</source>
        <translation>%1 다시 정직해짐</translation>
    </message>
    <message>
        <source>A lie, leak or hijack ends</source>
        <translation>거짓말, 유출, 하이재킹이 끝남</translation>
    </message>
    <message>
        <source>For %1, the AS path is [%2] and the exit is %3.</source>
        <translation>%1까지의 AS 경로는 [%2]이고, 출구는 %3입니다.</translation>
    </message>
    <message>
        <source>For %1, the AS path is [%2].</source>
        <translation>%1까지의 AS 경로는 [%2]입니다.</translation>
    </message>
    <message>
        <source>The AS path from %1 to %2</source>
        <translation>%1에서 %2까지의 AS 경로</translation>
    </message>
    <message>
        <source>The exit from %1 to %2</source>
        <translation>%1에서 %2까지 갈 때의 출구</translation>
    </message>
    <message>
        <source>For %1 there is a tie, and %2 is a right exit.</source>
        <translation>%1까지는 동점이 있으며, %2도 맞는 출구입니다.</translation>
    </message>
    <message>
        <source>The policies were left out. %1</source>
        <translation>정책은 제외했습니다. %1</translation>
    </message>
    <message>
        <source>%1 could not be saved, because another program has it open. Nothing was changed; close it there, or choose another name.</source>
        <translation>다른 프로그램이 열고 있어서 %1 파일을 저장하지 못했습니다. 바뀐 것은 없습니다. 그 프로그램에서 파일을 닫거나 다른 이름을 고르세요.</translation>
    </message>
    <message>
        <source>the font that the file&apos;s author used</source>
        <translation>파일 작성자가 쓴 글꼴</translation>
    </message>
    <message>
        <source>Noto Sans for that script</source>
        <translation>해당 문자용 Noto Sans</translation>
    </message>
    <message>
        <source>No installed font has these characters, so they are drawn as boxes: %1. Install %2, and start Hopstep again.</source>
        <translation>설치된 글꼴에 다음 문자가 없어 네모로 표시됩니다: %1. 다음을 설치한 뒤 Hopstep을 다시 시작하세요: %2.</translation>
    </message>
    <message>
        <source>Select and move; %1 turns the guides off</source>
        <translation>선택과 이동(%1 키는 안내선 끄기)</translation>
    </message>
    <message>
        <source>Wheel or pinch</source>
        <translation>휠 또는 핀치</translation>
    </message>
    <message>
        <source>Zoom</source>
        <translation>확대/축소</translation>
    </message>
    <message>
        <source>Swipe with two fingers</source>
        <translation>두 손가락으로 쓸기</translation>
    </message>
    <message>
        <source>Drag with the middle button</source>
        <translation>가운데 버튼으로 끌기</translation>
    </message>
    <message>
        <source>Pan</source>
        <translation>화면 이동</translation>
    </message>
    <message>
        <source>Click with two fingers</source>
        <translation>두 손가락으로 클릭</translation>
    </message>
    <message>
        <source>No mistake so far, but none of the %1 entries is complete.</source>
        <translation>아직 틀린 곳은 없지만 %1개 항목 중 끝까지 채운 것이 없습니다.</translation>
    </message>
    <message>
        <source>A route from a peer or a provider is passed on to customers, but not to peers or providers. Among its offers, a router goes by preference (a system that it prefers, customer, peer, provider), then by length, then by the nearest exit.</source>
        <translation>피어나 제공자에게서 받은 경로는 고객에게는 넘기지만 피어나 제공자에게는 넘기지 않습니다. 라우터는 받은 제안을 선호도(선호하는 시스템, 고객, 피어, 제공자), 길이, 가장 가까운 출구 순으로 비교합니다.</translation>
    </message>
    <message>
        <source>Two runs side by side: poisoned-reverse, split-horizon, maximum-cost or link-state; for link state, areas; for BGP, distance-vector or policies.</source>
        <translation>두 실행을 나란히: poisoned-reverse, split-horizon, maximum-cost 또는 link-state. 링크 상태에서는 areas, BGP에서는 distance-vector 또는 policies.</translation>
    </message>
</context>
</TS>
