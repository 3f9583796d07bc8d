@import dev.genkan.language.Language
@import dev.genkan.page.Page
@param Page page
@param String title
@param String summary
@param String path
@param Boolean indexed
!{String canonical = page.site().url(page.language().prefix() + path);}
<meta name="description" content="${summary}">
<meta property="og:title" content="${title}">
<meta property="og:description" content="${summary}">
<meta property="og:url" content="${canonical}">
<link rel="canonical" href="${canonical}">
@for(Language language : Language.values())
  <link rel="alternate" hreflang="${language.code()}" href="${page.site().url(language.prefix() + path)}">
@endfor
<link rel="alternate" hreflang="x-default" href="${page.site().url(path)}">
<link rel="alternate" type="application/atom+xml" title="${page.text("directory.feed")}" href="${page.url("/directory/feed.xml")}">
@if(!indexed)
  <meta name="robots" content="noindex">
@endif
