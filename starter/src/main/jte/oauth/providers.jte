@import java.util.List
@import dev.genkan.page.Page
@import dev.genkan.oauth.ProviderSummary
@param Page page
@param List<ProviderSummary> providers
@param Boolean switchedOn
<section class="panel" id="providers">
  <h2>${page.text("oauth.providers")}</h2>
  <p class="muted">${page.text(switchedOn ? "oauth.providers.lead" : "oauth.providers.off")}</p>
  <ul class="list">
    @for(ProviderSummary provider : providers)
      <li>
        <span class="grow"><bdi>${provider.name()}</bdi></span>
        @if(!provider.source().equals("none"))
          <span class="badge${provider.enabled() ? " success" : ""}">${page.text(provider.enabled() ? "oauth.on" : "oauth.off")}</span>
        @endif
        <a class="button small" href="${page.link("/admin/settings/providers/" + provider.id())}">${page.text("oauth.open." + provider.source())}<span class="unseen"> ${provider.name()}</span></a>
      </li>
    @endfor
  </ul>
</section>
