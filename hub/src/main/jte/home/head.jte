@param dev.genkan.page.Page page
<meta name="htmx-config" content='{"allowEval":false,"includeIndicatorStyles":false,"historyCacheSize":0,"refreshOnHistoryMiss":true,"defaultSettleDelay":0}'>
<script defer src="${page.url("/webjars/htmx.org/2.0.8/dist/htmx.min.js")}"></script>
