@import dev.genkan.identity.CurrentUser
@import dev.genkan.plan.Feature
@import dev.genkan.plan.Limit
@import dev.genkan.page.Page
@import dev.genkan.plan.Plan
@import dev.genkan.plan.PlanCatalog
@import dev.genkan.plan.PlanNames
@param Page page
@param PlanCatalog catalog
!{String current = page.user().map(CurrentUser::plan).orElse("");}
<h1>${page.text("plans")}</h1>
<p class="lead">${page.text("plans.lead")}</p>
<div class="table comparison" tabindex="0">
    <table>
        <thead><tr>
            <td></td>
            @for(Plan plan : catalog.plans())
                <th scope="col">
                    ${page.text(PlanNames.of(plan.id()))}
                    @if(plan.id().equals(current))
                        <br><span class="badge success">${page.text("plans.yours")}</span>
                    @endif
                </th>
            @endfor
        </tr></thead>
        <tbody>
        @for(Limit limit : catalog.limits())
            <tr>
                <th scope="row">${page.text(PlanNames.of(limit))}</th>
                @for(Plan plan : catalog.plans())
                    <td>${plan.limit(limit) == Limit.UNLIMITED ? page.text("plans.unlimited") : page.text("number", plan.limit(limit))}</td>
                @endfor
            </tr>
        @endfor
        @for(Feature feature : catalog.features())
            <tr>
                <th scope="row">${page.text(PlanNames.of(feature))}</th>
                @for(Plan plan : catalog.plans())
                    <td>
                        @if(plan.canAccess(feature))
                            ${page.icon("check")}
                        @endif
                        <span class="unseen">${page.text(plan.canAccess(feature) ? "yes" : "no")}</span>
                    </td>
                @endfor
            </tr>
        @endfor
        </tbody>
    </table>
</div>
