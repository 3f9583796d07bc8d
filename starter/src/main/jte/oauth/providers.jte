@import java.util.List
@import dev.genkan.page.Page
@import dev.genkan.oauth.ProviderSummary
@param Page page
@param List<ProviderSummary> providers
@param Boolean switchedOn
!{List<ProviderSummary> begun = providers.stream().filter(each -> !each.source().equals("none")).toList();}
<section class="panel" id="providers">
  <h2>${page.text("oauth.providers")}</h2>
  <p class="muted">${page.text(switchedOn ? "oauth.providers.lead" : "oauth.providers.off")}</p>
  @if(!begun.isEmpty())
    <ul class="list">
      @for(ProviderSummary provider : begun)
        <li>
          <span class="grow"><bdi>${provider.name()}</bdi></span>
          <span class="badge${provider.enabled() ? " success" : ""}">${page.text(provider.enabled() ? "oauth.on" : "oauth.off")}</span>
          <a class="button small" href="${page.link("/admin/settings/providers/" + provider.id())}">${page.text("oauth.open." + provider.source())}<span class="unseen"> ${provider.name()}</span></a>
        </li>
      @endfor
    </ul>
  @endif
  @if(begun.size() < providers.size())
    <div class="row">
      @for(ProviderSummary provider : providers)
        @if(!begun.contains(provider))
          <a class="button small" href="${page.link("/admin/settings/providers/" + provider.id())}">${page.icon("plus")}<span class="unseen">${page.text("oauth.open.none")} </span>${provider.name()}</a>
        @endif
      @endfor
    </div>
  @endif
</section>
