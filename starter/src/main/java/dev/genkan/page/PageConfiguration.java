package dev.genkan.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.genkan.Internal;
import dev.genkan.language.Texts;
import dev.genkan.localized.LocalizedPages;
import dev.genkan.route.Arguments;
import dev.genkan.site.Cookies;
import dev.genkan.site.Site;
import dev.genkan.validation.Forms;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.io.Resource;
import org.springframework.core.io.ResourceLoader;
import org.springframework.http.CacheControl;
import org.springframework.util.DigestUtils;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.ResourceHandlerRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

@Internal
@Configuration(proxyBeanMethods = false)
@EnableConfigurationProperties(PageProperties.class)
public final class PageConfiguration implements WebMvcConfigurer {

    @Bean
    Pages genkanPages(
            PageProperties properties,
            ResourceLoader resources,
            Texts texts,
            Site site,
            Cookies cookies,
            Forms forms,
            LocalizedPages localized,
            BeanFactory beans) {
        return new Pages(
                new Templates(properties.templatePackage(), requireNonNull(resources.getClassLoader())),
                texts,
                site,
                cookies,
                forms,
                localized,
                beans);
    }

    @Bean
    Arguments genkanPageArgument(Pages pages) {
        return new Arguments(Page.class, (parameter, request, response) -> pages.of(request));
    }

    @Override
    public void addResourceHandlers(ResourceHandlerRegistry registry) {
        // Checked at each use by a digest: ES modules import each other by plain names, so names cannot carry versions.
        Map<Resource, String> digests = new ConcurrentHashMap<>();
        registry.addResourceHandler("/genkan/**")
                .addResourceLocations("classpath:/genkan/static/")
                .setCacheControl(CacheControl.noCache())
                .setUseLastModified(false)
                .setEtagGenerator(file -> digests.computeIfAbsent(file, PageConfiguration::digest));
    }

    /** Spring names a file's type, but not its charset. */
    @Override
    public void addInterceptors(InterceptorRegistry registry) {
        registry.addInterceptor(new HandlerInterceptor() {
                    @Override
                    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
                        if (request.getRequestURI().matches(".*\\.(js|css|svg)")) {
                            response.setCharacterEncoding(UTF_8);
                        }
                        return true;
                    }
                })
                .addPathPatterns("/genkan/**", "/webjars/**");
    }

    private static String digest(Resource file) {
        try {
            return "W/\"" + DigestUtils.md5DigestAsHex(file.getContentAsByteArray()) + "\"";
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
