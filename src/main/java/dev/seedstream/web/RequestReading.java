package dev.seedstream.web;

import static java.util.Objects.requireNonNull;

import dev.seedstream.core.catalog.InvalidInputException;
import dev.seedstream.core.catalog.Names;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.SequenceInputStream;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.stereotype.Component;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** Gives controllers their {@link Owner}, {@link Query} and {@link JsonBody}. */
@Component
class RequestReading implements WebMvcConfigurer, HandlerMethodArgumentResolver, HandlerInterceptor {
    /** Any number of bodies up to this size may be read at once. */
    private static final int SMALL_BODY = 16 << 10;

    private static final long BYTES_PER_VALUE = 64;
    private static final String LEASE = Capacity.Lease.class.getName();
    private static final Pattern JSON_TYPE = Pattern.compile("(?i)application/([a-z.-]+\\+)?json\\s*(;.*)?");

    private final Capacity capacity;
    private final long mostBytes;

    RequestReading(Capacity capacity, Settings settings) {
        this.capacity = capacity;
        mostBytes = settings.limits().requestSize().toBytes();
    }

    @Override
    public void addArgumentResolvers(List<HandlerMethodArgumentResolver> resolvers) {
        resolvers.add(this);
    }

    @Override
    public void addInterceptors(InterceptorRegistry registry) {
        registry.addInterceptor(this).addPathPatterns("/v1/**");
    }

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
        if (request.getQueryString() != null
                && handler instanceof HandlerMethod route
                && !List.of(route.getMethod().getParameterTypes()).contains(Query.class)) {
            Query.parse(request.getQueryString()).allowOnly(List.of());
        }
        return true;
    }

    @Override
    public void afterCompletion(
            HttpServletRequest request, HttpServletResponse response, Object handler, @Nullable Exception failure) {
        if (request.getAttribute(LEASE) instanceof Capacity.Lease lease) {
            lease.close();
        }
    }

    @Override
    public boolean supportsParameter(MethodParameter parameter) {
        return Set.of(Owner.class, Query.class, JsonBody.class).contains(parameter.getParameterType());
    }

    @Override
    public Object resolveArgument(
            MethodParameter parameter,
            @Nullable ModelAndViewContainer container,
            NativeWebRequest webRequest,
            @Nullable WebDataBinderFactory binders) {
        HttpServletRequest request = requireNonNull(webRequest.getNativeRequest(HttpServletRequest.class));
        if (parameter.getParameterType() == Owner.class) {
            return SecurityRules.currentOwner();
        }
        return parameter.getParameterType() == Query.class ? Query.parse(request.getQueryString()) : body(request);
    }

    private JsonBody body(HttpServletRequest request) {
        long declared = request.getContentLengthLong();
        if (declared > mostBytes) {
            throw tooLarge();
        }
        try {
            byte[] bytes = request.getInputStream()
                    .readNBytes(declared >= 0 && declared < SMALL_BODY ? (int) declared : SMALL_BODY);
            String type = request.getContentType();
            if (bytes.length > 0 && type != null && !JSON_TYPE.matcher(type).matches()) {
                throw ProblemType.UNSUPPORTED_TYPE.because("This route reads JSON, not " + Names.quote(type)
                        + ". Send Content-Type: application/json; with curl, use --json.");
            }
            if (bytes.length < SMALL_BODY) {
                return new JsonBody(Json.readObject(new ByteArrayInputStream(bytes)));
            }
            long size = declared < 0 ? mostBytes : declared;
            request.setAttribute(
                    LEASE,
                    capacity.admit(
                            Capacity.Work.TRANSFER, 2 * size + BYTES_PER_VALUE * Math.min(size / 2, Json.MOST_VALUES)));
            byte[] rest =
                    request.getInputStream().readNBytes(Math.toIntExact(Math.max(0, mostBytes + 1 - bytes.length)));
            if ((long) bytes.length + rest.length > mostBytes) {
                throw tooLarge();
            }
            return new JsonBody(Json.readObject(
                    new SequenceInputStream(new ByteArrayInputStream(bytes), new ByteArrayInputStream(rest))));
        } catch (IOException e) {
            throw new InvalidInputException("The body stalled, came too slowly, or broke off.");
        }
    }

    private Refusal tooLarge() {
        return ProblemType.TOO_LARGE.because("This route reads a body of at most " + mostBytes + " bytes.");
    }
}
