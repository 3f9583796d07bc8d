@import dev.genkan.paging.Listing
@import java.util.Map
@import dev.genkan.hub.collection.Owner
@import dev.genkan.page.Page
@import dev.genkan.hub.collection.Step
@param Page page
@param Owner owner
@param Listing<Step> steps
@param Long last
<div class="row spread">
    <h1>${page.text("history")}</h1>
    <a class="button" href="${page.link("/")}">${page.text("history.back")}</a>
</div>
<p class="muted">${page.text(steps.total() == 0 ? "history.empty" : "history.lead")}</p>
@if(steps.total() > 0)
    <section class="panel">
        <ol class="list">
            @for(Step step : steps.items())
                <li>
                    <span class="grow ${step.undone() ? "muted" : ""}">
                        ${step.undone() ? page.text("step.undone", step.label()) : page.text(step.label())}
                        <small>${page.time(step.createdAt())}@if(owner.isSite()) · <bdi>${step.actor()}</bdi>@endif</small>
                    </span>
                    @if(step.id() == last)
                        <span class="badge success">${page.text("history.now")}</span>
                    @else
                        ${page.template("parts/post", Map.of("path", "/history/" + step.id() + "/restore?collection=" + owner.choice(), "label", page.text(step.undone() ? "history.forward" : "history.restore")))}
                    @endif
                </li>
            @endfor
            @if(!steps.hasMore() && last != 0)
                <li>
                    <span class="grow muted">${page.text("history.start")}</span>
                    ${page.template("parts/post", Map.of("path", "/history/0/restore?collection=" + owner.choice(), "label", page.text("history.restore")))}
                </li>
            @endif
        </ol>
    </section>
    ${page.pager(steps)}
@endif
