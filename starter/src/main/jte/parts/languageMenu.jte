@import dev.genkan.language.Language
@import dev.genkan.page.Page
@param Page page
<details class="menu">
  <summary class="round" aria-label="${page.text("layout.language")}" title="${page.text("layout.language")}">${page.icon("globe")}</summary>
  <form class="popup" method="post" action="${page.link("/language")}">
    ${page.csrf()}
    <input type="hidden" name="callbackUrl" value="${page.here()}">
    @for(Language language : Language.values())
      <button class="item" name="language" value="${language.code()}" lang="${language.code()}"
              aria-current="${language == page.language() ? "true" : null}">${language.nativeName()}</button>
    @endfor
  </form>
</details>
