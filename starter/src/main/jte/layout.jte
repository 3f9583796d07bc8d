@import dev.genkan.identity.CurrentUser
@import dev.genkan.page.MenuItem
@import dev.genkan.page.Page
@import dev.genkan.page.Screen
@import gg.jte.Content
@import java.util.List
@import java.util.Locale
@param Page page
@param String title
@param Content content
@param Screen.Layout layout
@param List<String> stylesheets
@param List<String> scripts
@param String notice
@param Content head = null
@param Content toolbar = null
!{CurrentUser user = page.user().orElse(null);}
<!DOCTYPE html>
<html lang="${page.language().code()}" dir="${page.language().direction()}">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <meta name="color-scheme" content="light dark">
  <meta name="csrf-token" content="${page.csrfToken()}">
  <title>${title} · ${page.site().name()}</title>
  <link rel="icon" href="${page.url(page.site().logoPath())}">
  <link rel="stylesheet" href="${page.asset("base.css")}">
  <link rel="stylesheet" href="${page.asset("controls.css")}">
  <link rel="stylesheet" href="${page.asset("layout.css")}">
  @for(String stylesheet : stylesheets)
    <link rel="stylesheet" href="${page.asset(stylesheet)}">
  @endfor
  ${head}
  <script type="module" src="${page.asset("genkan.js")}"></script>
  @for(String script : scripts)
    <script type="module" src="${page.asset(script)}"></script>
  @endfor
</head>
<body class="layout-${layout.name().toLowerCase(Locale.ROOT)}" data-offline="${page.text("failure.offline")}">
  <a class="skip" href="#main">${page.text("layout.skip")}</a>
  <header class="topbar">
    <a class="brand" href="${page.link("/")}" aria-label="${page.site().name()}">
      <img src="${page.url(page.site().logoPath())}" alt="" width="28" height="28">
      <span dir="auto">${page.site().name()}</span>
    </a>
    <div class="toolbar">${toolbar}</div>
    <nav class="topnav" aria-label="${page.text("layout.navigation")}">
      @for(MenuItem item : page.menu(MenuItem.Place.HEADER))
        @template.parts.menuLink(page = page, item = item)
      @endfor
      @template.parts.languageMenu(page = page)
      @if(user != null)
        @template.parts.accountMenu(page = page, user = user)
      @elseif(layout != Screen.Layout.CARD)
        <a class="button" href="${page.link("/login")}">${page.text("signIn")}</a>
      @endif
    </nav>
  </header>
  <div class="frame">
    @if(layout == Screen.Layout.CONSOLE)
      <nav class="sidenav" aria-label="${page.text("layout.console")}">
        @for(MenuItem item : page.menu(MenuItem.Place.CONSOLE))
          @template.parts.menuLink(page = page, item = item)
        @endfor
      </nav>
    @endif
    <main id="main">
      @if(!notice.isEmpty())
        <p class="banner success" role="status">${notice}</p>
      @endif
      ${content}
    </main>
  </div>
  <div class="toasts" id="toasts" role="status" aria-live="polite"></div>
</body>
</html>
