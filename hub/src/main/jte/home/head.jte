@import dev.genkan.hub.collection.Owner
@import dev.genkan.page.Page
@param Page page
@param Owner owner
<link rel="stylesheet" id="appearance" href="${page.url("/appearance.css?collection=" + owner.choice())}">
<meta name="htmx-config" content='{"allowEval":false,"includeIndicatorStyles":false,"historyEnabled":false,"defaultSettleDelay":0}'>
<script defer src="${page.url("/webjars/htmx.org/2.0.8/dist/htmx.min.js")}"></script>
<script defer src="${page.url("/webjars/sortablejs/1.15.6/Sortable.min.js")}"></script>
